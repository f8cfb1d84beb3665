// Files that hold no table, and how to get one from each.
export const SAVE_AS = "Save it as .xlsx or CSV.";

const POINT_OF_A_GRID =
  'Export the series of your site as CSV, for instance in Python: xarray.open_dataset(FILE).sel(latitude=13.5, longitude=2.1, method="nearest").to_dataframe().to_csv("site.csv"). Some files name these lat and lon.';
const POINT_OF_A_MAP =
  "Take the value at your site from each map, for instance with a point in QGIS or Earth Engine, and list the values in a CSV file. A series of days needs their dates too.";
const TABLE_OF_A_LAYER = "Export its table as CSV, for instance in QGIS.";
const SNIFFED_BYTES = 16;

const hexOf = (bytes: Iterable<number>) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
const letters = (text: string) => hexOf(new TextEncoder().encode(text));

/** By a pattern for the first bytes, in hexadecimal. */
const KINDS: readonly (readonly [start: string, problem: string])[] = [
  ["d0cf11e0", `is an old Excel workbook (.xls), or has a password. ${SAVE_AS}`],
  ["1f8b", "is compressed with gzip. Unpack it first."],
  [`377abcaf|${letters("Rar!")}1a|fd377a58`, "is a compressed archive. Unpack it first."],
  [letters("%PDF"), "is a PDF. Copy its table into a spreadsheet."],
  [`89${letters("PNG")}|ffd8ff`, "is a picture. Type its table into a spreadsheet."],
  [`${letters("CDF")}0[125]|89${letters("HDF")}|0e031301`, `is a NetCDF or HDF file. ${POINT_OF_A_GRID}`],
  [`${letters("GRIB")}(..){0,3}0[0-2]`, `is a GRIB file. Download it as NetCDF, or install cfgrib. ${POINT_OF_A_GRID}`],
  ["49492[ab]00|4d4d002[ab]", `is a GeoTIFF or another TIFF: a map, not a table. ${POINT_OF_A_MAP}`],
  [`(${letters("ncols")}|${letters("NCOLS")})20`, `is an ASCII grid: a map, not a table. ${POINT_OF_A_MAP}`],
  ["0000270a", `is part of a shapefile. ${TABLE_OF_A_LAYER}`],
  [letters("SQLite format 3"), `is a GeoPackage or another SQLite database. ${TABLE_OF_A_LAYER}`],
  [`${letters("PAR1")}1`, "is a Parquet file. Save its table as CSV."],
];

/** What to say after a file's name, if its first bytes show a kind that cannot be read. */
export function otherKind(bytes: Uint8Array): string | undefined {
  const start = hexOf(bytes.subarray(0, SNIFFED_BYTES));
  return KINDS.find(([pattern]) => new RegExp(`^(?:${pattern})`).test(start))?.[1];
}
