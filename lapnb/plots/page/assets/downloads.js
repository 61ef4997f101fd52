const MOST_KEYS = 60;

function keyEntries() {
  const entries = view.keys.slice(0, MOST_KEYS);
  const more = view.keys.length - entries.length;
  if (more) entries.push({text: `and ${more} more`});
  const lines = data.widths.samples.map(([text, size], place) =>
    ({text: place ? text : `${data.measure} ${text}`, colour: POSITIVE, width: widthOf(stepOf(size))}));
  if (view.all.some(edge => edge.weight < 0)) {
    lines.push({text: "negative", colour: NEGATIVE, width: 2, dashes: [5, 3]});
  }
  if (isComparison) lines.push({text: "an edge that differs", colour: DIFFERING, width: 2});
  return [...entries, ...lines];
}

function fillLegend() {
  const items = d3.select("#legend").text("").selectAll("li").data(keyEntries()).enter()
    .append("li").classed("line", key => key.width);
  items.append("svg").attr("viewBox", "-10 -7 20 14").append("path")
    .attr("d", key => key.shape ? d3.symbol().type(key.shape).size(80)() : "M-9,0H9")
    .attr("fill", key => key.colour).attr("stroke", key => key.width && key.colour)
    .attr("stroke-width", key => key.width).attr("stroke-dasharray", key => key.dashes);
  items.append("span").text(key => key.text);
}

const KEY_ROW = 18, KEY_FONT = "12px system-ui, sans-serif";

function placedKeys() {
  let x = 8, y = canvas.clientHeight + KEY_ROW / 2;
  pen.font = KEY_FONT;
  return keyEntries().map(key => {
    const span = pen.measureText(key.text).width + 38;
    if (x > 8 && x + span > canvas.clientWidth) [x, y] = [8, y + KEY_ROW];
    x += span;
    return {...key, x: x - span, y};
  });
}

function drawKey(key) {
  Object.assign(pen, {globalAlpha: 1, font: KEY_FONT, textBaseline: "middle", fillStyle: INK});
  pen.fillText(key.text, key.x + 24, key.y);
  if (key.shape) {
    Object.assign(pen, {fillStyle: key.colour, strokeStyle: "white", lineWidth: 1});
    drawSymbol(key.shape, [key.x + 12, key.y], 5);
  } else if (key.width) {
    Object.assign(pen, {strokeStyle: key.colour, lineWidth: key.width});
    pen.setLineDash(key.dashes ?? []);
    pen.beginPath();
    pen.moveTo(key.x, key.y);
    pen.lineTo(key.x + 20, key.y);
    pen.stroke();
    pen.setLineDash([]);
  }
}

function svgPen(svg, ruler) {
  let path = d3.path(), dashes = [], shift = null;
  const add = (tag, self) => svg.append(tag).attr("opacity", self.globalAlpha)
    .attr("transform", shift);
  const stroked = (mark, self) => mark.attr("fill", "none").attr("stroke", self.strokeStyle)
    .attr("stroke-width", self.lineWidth);
  const written = (self, text, x, y) => add("text", self).text(text).attr("x", x).attr("y", y + 4)
    .attr("font-size", 12).attr("font-family", "sans-serif");
  const methods = ["moveTo", "lineTo", "arc", "rect", "closePath"]
    .map(name => [name, (...given) => path[name](...given)]);
  return {
    ...Object.fromEntries(methods),
    beginPath() { path = d3.path(); },
    setLineDash(given) { dashes = given; },
    save() {},
    translate(x, y) { shift = `translate(${x},${y})`; },
    restore() { shift = null; },
    measureText: text => ruler.measureText(text),
    fill() { add("path", this).attr("d", path).attr("fill", this.fillStyle); },
    stroke() {
      stroked(add("path", this), this).attr("d", path)
        .attr("stroke-dasharray", dashes.join() || null);
    },
    fillText(...given) { written(this, ...given).attr("fill", this.fillStyle); },
    strokeText(...given) { stroked(written(this, ...given), this).attr("stroke", "white"); },
  };
}

function drawWith(makePen) {
  const own = pen, keys = placedKeys();
  const size = [canvas.clientWidth, (keys.at(-1)?.y ?? canvas.clientHeight) + KEY_ROW];
  pen = makePen(size, own);
  const blank = (top, height) => {
    Object.assign(pen, {globalAlpha: 1, fillStyle: "white"});
    pen.beginPath();
    pen.rect(0, top, size[0], height);
    pen.fill();
  };
  try {
    blank(0, size[1]);
    draw();
    blank(canvas.clientHeight, size[1]);
    keys.forEach(drawKey);
  } finally {
    pen = own;
  }
}

function png() {
  const SHARPNESS = 3, sheet = document.createElement("canvas");
  drawWith(size => {
    [sheet.width, sheet.height] = size.map(length => SHARPNESS * length);
    sheet.getContext("2d").scale(SHARPNESS, SHARPNESS);
    return sheet.getContext("2d");
  });
  return new Promise(done => sheet.toBlob(done));
}

function svg() {
  const sheet = d3.create("svg");
  drawWith(([width, height], ruler) => {
    sheet.attr("width", width).attr("height", height).attr("viewBox", [0, 0, width, height]);
    return svgPen(sheet, ruler);
  });
  return new XMLSerializer().serializeToString(sheet.node()).replace(/[\0-\x1f]/g, " ");
}

function csv([columns, rows]) {
  const text = name => /^('*\s*[=+\-@]|'*[\t\r])/.test(name) ? `'${name}` : name;
  const cell = value => isNode(value) ? text(value.name) : value;
  return d3.csvFormatRows([columns.map(text), ...rows.map(row => row.map(cell))]) + "\n";
}

const DOWNLOADS = {
  "picture.png": png,
  "picture.svg": svg,
  "edges.csv": () => csv(edgeTable()),
  "nodes.csv": () => csv(nodeTable()),
  "layout.csv": () => csv([["node", "x", "y"], nodes.map(node => [node, node.x, -node.y])]),
};

async function download(name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([await DOWNLOADS[name]()]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}
