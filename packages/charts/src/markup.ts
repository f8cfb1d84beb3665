const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text made safe to stand in HTML or XML, between tags or in a quoted attribute. XML forbids control characters. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]|[^\P{Cc}\t\n\r]/gu, (character) => ENTITIES[character] ?? "\ufffd");
}

const GEOMETRY = new Set(["d", "x", "y", "cx", "cy", "width", "height", "transform"]);

/** A tenth of a pixel is as fine as anyone sees, and keeps files small. */
const shorten = (name: string, value: string) =>
  GEOMETRY.has(name) && !value.includes("scale") ? value.replace(/(\.\d)\d+/g, "$1") : value;

function serialise(node: Node): string {
  if (node.nodeType !== node.ELEMENT_NODE) return escapeMarkup(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  const written = Array.from(attributes, ({ name, value }) => ` ${name}="${escapeMarkup(shorten(name, value))}"`).join(
    "",
  );
  return `<${localName}${written}>${Array.from(childNodes, serialise).join("")}</${localName}>`;
}

/** A drawn chart as text that is valid both as an SVG file and inside HTML. */
export function svgText(svg: SVGSVGElement): string {
  return serialise(svg).replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"');
}
