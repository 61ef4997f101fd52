const data = JSON.parse(document.getElementById("contents").textContent);
const nodes = data.names.map((name, i) => ({i, name, x: data.x[i], y: data.y[i]}));
const view = {graph: data.graphs[0], edges: [], chosen: null, keys: [],
  colour: () => data.palette[0], shape: () => d3.symbolCircle};
const canvas = document.getElementById("picture");
let pen = canvas.getContext("2d");
const INK = "#22262b", POSITIVE = "#4a5866", NEGATIVE = "#d55e00", DIFFERING = "#a3009a";
const LEVEL = 0.05;
// What the widths show. A pair that is hidden, or is no edge of this graph, has the weight zero.
const valuesOf = ({weights, partials}) =>
  partials ? partials.map((value, e) => weights[e] && value) : weights;
const sizes = data.graphs.flatMap(graph => valuesOf(graph).filter(Boolean).map(Math.abs));
sizes.sort(d3.ascending);
const strength = size => Math.min(size / data.widths.full, 1) ** data.widths.power;
const hasTests = data.facts.q_value !== undefined;
const isComparison = hasTests && data.graphs.length > 1;
const isUnder = (edge, level) => (data.facts.q_value[edge.e] ?? 1) < level;
const differs = edge => isComparison && isUnder(edge, LEVEL);
let transform = d3.zoomIdentity;
let fitted = 1;  // the scale at which the whole graph is seen

const place = node => transform.apply([node.x, node.y]);
const spacing = () => transform.k / Math.sqrt(nodes.length);  // in pixels, between nodes
const radius = () => Math.max(1.2, Math.min(7, spacing() / 7));
const isInside = ([x, y]) => x > 0 && y > 0 && x < canvas.clientWidth && y < canvas.clientHeight;

const STEPS = 24;  // of width
const stepOf = weight => Math.round(STEPS * strength(Math.abs(weight)));
const widthOf = step => Math.max(1.5, Math.min(6, spacing() / 10)) * (0.13 + 0.87 * step / STEPS);

function drawEdges(edges, opacity) {
  const batches = new Map();
  for (const edge of edges) {
    const step = stepOf(edge.weight);
    const key = 4 * step + 2 * differs(edge) + (edge.weight < 0);
    if (!batches.has(key)) batches.set(key, {step, edges: []});
    batches.get(key).edges.push(edge);
  }
  for (const [, batch] of [...batches].sort((a, b) => a[0] - b[0])) {
    const first = batch.edges[0], share = batch.step / STEPS;
    pen.lineWidth = widthOf(batch.step);
    pen.strokeStyle = differs(first) ? DIFFERING : first.weight < 0 ? NEGATIVE : POSITIVE;
    pen.globalAlpha = opacity * (differs(first) ? 1 : 0.35 + 0.55 * share);
    pen.setLineDash(first.weight < 0 ? [3 + 2 * pen.lineWidth, 2 + pen.lineWidth] : []);
    for (const edge of batch.edges) {
      pen.beginPath();
      pen.moveTo(...place(edge.source));
      pen.lineTo(...place(edge.target));
      pen.stroke();
    }
  }
  pen.setLineDash([]);
}

function drawNodes(some, opacity, size) {
  pen.globalAlpha = opacity;
  pen.strokeStyle = "white";
  pen.lineWidth = size / 5;
  for (const node of some.filter(each => isInside(place(each)))) {
    pen.fillStyle = view.colour(node);
    drawSymbol(view.shape(node), place(node), size);
  }
}

function drawSymbol(shape, [x, y], size) {
  pen.save();
  pen.translate(x, y);
  pen.beginPath();
  shape.draw(pen, Math.PI * size ** 2);
  pen.fill();
  if (size > 3) pen.stroke();
  pen.restore();
}

function drawNames(some, most) {
  const HEIGHT = 13, LONGEST = 28, FEW = 300;
  const seen = some.filter(each => isInside(place(each)));
  const taken = seen.length > FEW ? []
    : seen.map(place).map(([x, y]) => ({x: x - radius(), y, width: 2 * radius()}));
  const isFree = a => taken.every(b =>
    a.x > b.x + b.width || b.x > a.x + a.width || Math.abs(a.y - b.y) > HEIGHT);
  Object.assign(pen, {globalAlpha: 1, font: "12px system-ui, sans-serif", textBaseline: "middle",
    fillStyle: INK, strokeStyle: "#fffd", lineWidth: 3, lineJoin: "round"});
  for (const node of seen.slice(0, most)) {
    const text = node.name.length > LONGEST ? node.name.slice(0, LONGEST) + "\u2026" : node.name;
    const [x, y] = place(node), width = pen.measureText(text).width, gap = radius() + 4;
    const box = [[-width / 2, -gap - 9], [gap, 0], [-gap - width, 0], [-width / 2, gap + 9]]
      .map(([across, down]) => ({x: x + across, y: y + down, width}))
      .find(each => isInside([each.x, each.y]) && isInside([each.x + width, y]) && isFree(each));
    if (!box) continue;
    taken.push(box);
    pen.strokeText(text, box.x, box.y);
    pen.fillText(text, box.x, box.y);
  }
}

function draw() {
  const chosen = view.chosen, degree = view.graph.nodes.degree;
  drawEdges(view.edges, chosen ? 0.2 : 1);
  drawNodes(nodes, chosen ? 0.3 : 1, radius());
  if (!chosen) {
    const hubsFirst = [...nodes].sort((a, b) => degree[b.i] - degree[a.i]);
    return drawNames(hubsFirst, spacing() > 24 ? 300 : 20);
  }
  const own = view.edges.filter(edge => edge.source === chosen || edge.target === chosen);
  const near = own.map(edge => edge.source === chosen ? edge.target : edge.source);
  drawEdges(own, 1);
  drawNodes(near, 1, Math.max(3, radius()));
  drawNodes([chosen], 1, radius() + 3);
  drawNames([chosen, ...near], 100);
}

const MANY_EDGES = 3000;
let drawnAt = transform, isWaiting = false;

function redraw() {
  if (isWaiting) return;
  isWaiting = true;
  requestAnimationFrame(() => {
    isWaiting = false;
    drawnAt = transform;
    canvas.style.transform = "";
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
    draw();
    fillLegend();
  });
}

function onZoom() {
  transform = d3.event.transform;
  if (view.edges.length < MANY_EDGES) return redraw();
  const k = transform.k / drawnAt.k;
  const x = transform.x - k * drawnAt.x, y = transform.y - k * drawnAt.y;
  canvas.style.transformOrigin = "0 0";
  canvas.style.transform = `translate(${x}px, ${y}px) scale(${k})`;
}

const stage = d3.select("#stage");
const zoom = d3.zoom().on("zoom", onZoom).on("end", redraw).clickDistance(4);

function nodeAt(point) {
  const distance = node => Math.hypot(...place(node).map((value, axis) => value - point[axis]));
  const nearest = nodes[d3.scan(nodes.map(distance))];
  return distance(nearest) < radius() + Math.min(8, spacing() / 4) ? nearest : null;
}

const drag = d3.drag().container(stage.node()).clickDistance(4)
  .subject(() => {
    const node = nodeAt([d3.event.x, d3.event.y]);
    return node && {node, x: place(node)[0], y: place(node)[1]};
  })
  .on("drag", () => {
    const node = d3.event.subject.node;
    [node.x, node.y] = transform.invert([d3.event.x, d3.event.y]);
    redraw();
  });

function centre(x, y, k) {
  const middle = d3.zoomIdentity.translate(canvas.clientWidth / 2, canvas.clientHeight / 2);
  stage.call(zoom.transform, middle.scale(k).translate(-x, -y));
}

function fit() {
  const MARGIN = 70;
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const [left, right] = d3.extent(nodes, node => node.x);
  const [top, bottom] = d3.extent(nodes, node => node.y);
  fitted = Math.max(1, Math.min((canvas.clientWidth - MARGIN) / Math.max(right - left, 0.01),
    (canvas.clientHeight - MARGIN) / Math.max(bottom - top, 0.01)));
  zoom.scaleExtent([fitted / 4, fitted * 200]);
  centre((left + right) / 2, (top + bottom) / 2, fitted);
}
