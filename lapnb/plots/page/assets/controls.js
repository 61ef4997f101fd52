const shown = value => value === null ? "\u2013"
  : Number.isInteger(value) ? String(value) : String(Number(value.toPrecision(3)));
const isNode = value => value !== null && typeof value === "object";
const sortKey = value => isNode(value) ? value.name : value === null ? -Infinity : value;

function table(parent, columns, rows, sorted = {}, most = 100) {
  parent.selectAll(".rows").remove();
  const box = parent.append("div").classed("rows", true), element = box.append("table");
  element.append("thead").append("tr").selectAll("th").data(columns).enter().append("th")
    .classed("name", (_, c) => rows.length > 0 && isNode(rows[0][c]))
    .attr("aria-sort", (_, c) => c === sorted.column ? sorted.order : null)
    .append("button").text(String).on("click", (_, c) => {
      const order = sorted.column === c && sorted.order === "descending"
        ? "ascending" : "descending";
      rows.sort((a, b) => d3[order](sortKey(a[c]), sortKey(b[c])));
      table(parent, columns, rows, {column: c, order}, most);
    });
  const cells = element.append("tbody").selectAll("tr").data(rows.slice(0, most)).enter()
    .append("tr").selectAll("td").data(row => row).enter().append("td").classed("name", isNode);
  cells.filter(value => !isNode(value)).text(shown);
  cells.filter(isNode).append("button").text(node => node.name).on("click", goTo);
  if (rows.length > most) {
    box.append("button").text(`Show more of the ${rows.length} rows`)
      .on("click", () => table(parent, columns, rows, sorted, 5 * most));
  }
}

function edgeTable() {
  const {weights, partials} = view.graph;
  const facts = {weight: weights, ...(partials && {partial_correlation: partials}), ...data.facts};
  const rows = view.edges.map(edge =>
    [edge.source, edge.target, ...Object.values(facts).map(column => column[edge.e])]);
  return [["source", "target", ...Object.keys(facts)], rows];
}

function nodeTable() {
  const facts = Object.keys(view.graph.nodes);
  const rows = nodes.map(node => [node, ...facts.map(name => view.graph.nodes[name][node.i])]);
  return [["node", ...facts], rows];
}

function edgesOf(graph) {
  const edges = valuesOf(graph).map((weight, e) =>
    ({e, weight, source: nodes[data.source[e]], target: nodes[data.target[e]]}));
  return edges.filter(edge => edge.weight).sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
}

function choose(node) {
  view.chosen = node;
  redraw();
  const panel = d3.select("#chosen").text("");
  if (!node) {
    panel.append("p").classed("quiet", true)
      .text("Click a node for its neighbours. Drag to move, and scroll or pinch to zoom.");
    return;
  }
  const facts = Object.entries(view.graph.nodes)
    .map(([name, of]) => `${name} ${shown(of[node.i])}`);
  if (data.labels) facts.unshift(data.labels.names[data.labels.codes[node.i]]);
  panel.append("h2").text(node.name);
  panel.append("p").classed("quiet", true).text(facts.join(", "));
  const own = view.all.filter(edge => edge.source === node || edge.target === node);
  table(panel, ["neighbour", data.measure],
    own.map(edge => [edge.source === node ? edge.target : edge.source, edge.weight]));
}

function goTo(node) {
  const READABLE = 50;  // pixels between nodes
  choose(node);
  const k = Math.max(transform.k, READABLE * Math.sqrt(nodes.length));
  if (k > 1.5 * fitted) centre(node.x, node.y, k);
  stage.node().scrollIntoView({block: "nearest"});
}

function search() {
  const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const wanted = plain(document.getElementById("search").value.trim());
  const hits = wanted ? nodes.filter(node => plain(node.name).includes(wanted)) : [];
  hits.sort((a, b) => a.name.length - b.name.length);
  const found = d3.select("#found").text(wanted && !hits.length ? "No node has that name." : "");
  found.selectAll("button").data(hits.slice(0, 8)).enter().append("button")
    .text(node => node.name).on("click", goTo);
  return hits;
}

const valueOf = id => document.getElementById(id).value;

function filter() {
  const least = +valueOf("least") ? d3.quantile(sizes, valueOf("least") / 100) || 0 : 0;
  const steady = valueOf("frequency") / 100;
  const level = +valueOf("level");
  const onlyDiffering = document.getElementById("differing").checked;
  const onlyAgreed = document.getElementById("agreed").checked;
  view.edges = view.all.filter(edge => Math.abs(edge.weight) >= least
    && (!steady || data.facts.frequency[edge.e] >= steady) && (!onlyDiffering || differs(edge))
    && (!level || isUnder(edge, level)) && (!onlyAgreed || data.facts.agreement[edge.e] === 1));
  d3.select("#measure").text(`${data.measure}s`);
  d3.select("#least-text").text(shown(least));
  d3.select("#frequency-text").text(`${valueOf("frequency")}%`);
  d3.select("#count").text(`${view.edges.length} of ${view.all.length} edges`);
  table(d3.select("#edges .table"), ...edgeTable());
  redraw();
}

function byCategory(codeOf, names, palette) {
  const PLAIN = 8;  // groups, beyond which each has a shape as well as a colour
  const shapeOf = code => d3.symbols[names.length > PLAIN ? code % d3.symbols.length : 0];
  const colourOf = code => code === null ? data.ungrouped : palette[code % palette.length];
  view.colour = node => colourOf(codeOf(node));
  view.shape = node => shapeOf(codeOf(node) ?? 0);
  return names.map((text, code) => ({text, colour: colourOf(code), shape: shapeOf(code)}));
}

function colour() {
  const kind = valueOf("colour"), facts = view.graph.nodes;
  if (kind === "predictability") {
    const shade = share => d3.interpolateViridis(0.92 * (1 - share));
    view.colour = node => shade(facts.predictability[node.i]);
    view.shape = () => d3.symbolCircle;
    view.keys = [0, 0.25, 0.5, 0.75, 1]
      .map(share => ({text: `${100 * share}%`, colour: shade(share), shape: d3.symbolCircle}));
  } else if (kind === "label") {
    const {codes, names, palette} = data.labels;
    view.keys = byCategory(node => codes[node.i], names, palette);
  } else {
    const codeOf = node => facts.degree[node.i] ? facts[kind][node.i] : null;
    const used = new Set(nodes.map(codeOf).filter(code => code !== null));
    const names = d3.range(d3.max([...used]) + 1).map(code => `${kind} ${code}`);
    view.keys = byCategory(codeOf, names, data.palette)
      .filter((_, code) => used.size > 1 && used.has(code));
  }
  redraw();
}

function switchGraph() {
  view.graph = data.graphs[valueOf("graph")];
  view.all = edgesOf(view.graph);
  filter();
  colour();
  table(d3.select("#nodes .table"), ...nodeTable());
  choose(view.chosen);
}

function list(parent, tag, texts) {
  return d3.select(parent).selectAll(tag).data(texts).enter().append(tag).text(String);
}

document.title = data.title;
for (const id of ["title", "summary", "call"]) d3.select(`#${id}`).text(data[id]);
list("#warnings", "li", data.warnings);
list("#choices", "li", data.choices);
list("#graph", "option", data.graphs.map(graph => graph.label)).attr("value", (_, g) => g);
list("#colour", "option", [...data.labels ? ["label"] : [], "component",
  ...view.graph.nodes.community ? ["community"] : [], "predictability"]);
d3.select("#switch").property("hidden", data.graphs.length < 2);
d3.select("#steady").property("hidden", !data.facts.frequency);
d3.select("#disputed").property("hidden", !data.facts.agreement?.some(share => share < 1));
d3.select("#tested").property("hidden", !isComparison);
d3.select("#sure").property("hidden", !hasTests || isComparison);

d3.select("#search").on("input", search).on("keydown", () => {
  if (d3.event.key === "Enter") search().slice(0, 1).forEach(goTo);
});
d3.selectAll("#least, #frequency, #differing, #agreed, #level").on("input", filter);
d3.select("#graph").on("change", switchGraph);
d3.select("#colour").on("change", colour);
d3.select("#closer").on("click", () => stage.call(zoom.scaleBy, 1.6));
d3.select("#further").on("click", () => stage.call(zoom.scaleBy, 1 / 1.6));
d3.select("#fit").on("click", fit);
list("#downloads", "button", Object.keys(DOWNLOADS)).on("click", download);
d3.select(canvas).call(drag)
  .on("click", () => choose(nodeAt(d3.mouse(stage.node()))))
  .on("mousemove.name", () => {
    const node = nodeAt(d3.mouse(stage.node()));
    canvas.title = node ? node.name : "";
    canvas.style.cursor = node ? "pointer" : "";
  });
stage.call(zoom).on("dblclick.zoom", null);
switchGraph();
new ResizeObserver(fit).observe(stage.node());
