import { svgText } from "@parkland/charts";

/** Long enough for any browser to have begun the download. */
const KEEP_ADDRESS_MS = 60_000;
/** Pixels in a PNG for each on the screen: about 300 to the inch. */
const PRINT_SCALE = 3;

/** Hands a file to the browser's downloads. */
export function save(name: string, content: Blob | string, type = "text/plain"): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}

export async function savePng(name: string, svg: SVGSVGElement): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgText(svg))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PRINT_SCALE * image.width, PRINT_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  save(name, await canvas.convertToBlob(), "image/png");
}
