/** Files, tables and scenario files. */
export const files = {
  quote: '"{text}"',
  "first-few": "{items}{more, plural, =0 {} other { and # more}}",
  "joined.and": "{first} and {second}",
  "joined.or": "{first} or {second}",
  "in-file": "{place}: ",
  "at-line": "{file}, line {line}: ",
  line: "line {line}",
  "too-many-lines": "{file} has more than {limit} lines, which is the limit. Keep only the years that you need.",
  "line-too-long": "the line is longer than {limit} characters, which is the limit.",
  "too-large": "{file} holds {size} MB, and the limit is {limit} MB. {remedy}",
  "not-a-table.map": "{file} is GeoJSON: a map, not a table. Export it as CSV, for instance in QGIS, {table}.",
  "not-a-table.json": "{file} is JSON, not a table. Write it as CSV or .xlsx, {table}.",
  "weather-goes-apart": "Weather goes in files of its own.",
  "scenario-not-text": "this is not text, so it is no scenario file.<cli> A weather file goes after --weather.</cli>",
  "scenario-empty": '{file} is empty. A scenario needs at least a line such as "model: recafs".',
  "scenario-without-settings":
    '{file} has no settings such as "model: recafs".<cli> If it holds weather, write: parkland run recafs --weather FILE.</cli>',
  "unreadable-value": '"{text}" cannot be read (a list is written as [1, 2, 3]): ',
  "yaml-too-deep": "the settings are nested more than {limit} deep, which is the limit.",
  "yaml-fault.tab": "a line is indented with a tab. Indent with spaces.",
  "yaml-fault.indent":
    "the line does not start in the same column as its fellows. Add or remove spaces in front of it.",
  "yaml-fault.value-and-block":
    "a key has both a value and lines indented below it. Remove the value or the extra spaces, or put quotes around text that holds a colon.",
  "yaml-fault.documents": 'a second document starts here. Keep one scenario in a file, and remove the "---".',
  "yaml-fault.backslash":
    "a backslash stands between double quotes. Write a Windows path with / or between single quotes.",
  "yaml-fault.other": "{fault}. Correct the YAML there.",
  "yaml-aliases.count": "there are more than {limit} aliases, which is the limit.",
  "yaml-aliases.values":
    "the aliases stand for more than {limit} values, which is the limit. Use fewer aliases within aliases.",
  "yaml-decimal-comma": "a number has a decimal comma. Write it with a point, as in 0.3.",
  "yaml-set-twice": '"{key}" is set twice. Keep one.',
  "yaml-fault.aliases": "{fault}. Write the values out in full.",
  "other-kind.xls": "{file} is an old Excel workbook (.xls), or has a password. Save it as .xlsx or CSV.",
  "other-kind.gzip": "{file} is compressed with gzip. Unpack it first.",
  "other-kind.archive": "{file} is a compressed archive. Unpack it first.",
  "other-kind.pdf": "{file} is a PDF. Copy its table into a spreadsheet.",
  "other-kind.picture": "{file} is a picture. Type its table into a spreadsheet.",
  "other-kind.netcdf": "{file} is a NetCDF or HDF file.",
  "other-kind.grib": "{file} is a GRIB file. Download it as NetCDF, or install cfgrib.",
  "other-kind.tiff": "{file} is a GeoTIFF or another TIFF: a map, not a table.",
  "other-kind.ascii-grid": "{file} is an ASCII grid: a map, not a table.",
  "other-kind.shapefile": "{file} is part of a shapefile.",
  "other-kind.sqlite": "{file} is a GeoPackage or another SQLite database.",
  "other-kind.parquet": "{file} is a Parquet file. Save its table as CSV.",
  "other-kind.opendocument": "{file} is an OpenDocument file. Save it as .xlsx or CSV.",
  "other-kind.zip": "{file} is a zip archive, not an .xlsx workbook. Unpack it first.",
  "table-from.grid":
    'Export the series of your site as CSV, for instance in Python: xarray.open_dataset(FILE).sel(latitude=13.5, longitude=2.1, method="nearest").to_dataframe().to_csv("site.csv"). Some files name these lat and lon.',
  "table-from.map":
    "Take the value at your site from each map, for instance with a point in QGIS or Earth Engine, and list the values in a CSV file. A series of days needs their dates too.",
  "table-from.layer": "Export its table as CSV, for instance in QGIS.",
  "empty-file": "{file} is empty.",
  "other-kind.binary": "{file} is neither text nor an .xlsx workbook. Save it as .xlsx or CSV.",
  "other-kind.page":
    "{file} is a web page or XML, not a table. If it was downloaded, the download may have failed. Save it as .xlsx or CSV.",
  "smaller-workbook": "Keep only the sheets, rows and columns that you need, or save the sheet as CSV.",
  "once-unpacked": "{file}, once unpacked,",
  "too-many-cells.workbook": "{file} spans more than {limit} cells, which is the limit. {remedy}",
  "damaged-workbook": "{file} is a damaged or incomplete workbook. Open it in a spreadsheet and save it again.",
  "unknown-sheet":
    '{setting, select, none {The sheet} other {<path>{setting}</path>}} "{sheet}" is not in {file}. {suggestion}',
  "uneven-row.long":
    "the row has {cells, plural, one {# cell} other {# cells}}, but there are {headings} headings. Put quotes around a cell that holds a comma. If it has decimal commas, save the file with semicolons between the columns.",
  "uneven-row.short":
    "the row has {cells, plural, one {# cell} other {# cells}}, but there are {headings} headings. Keep the separators of empty cells.",
  "too-many-cells.text": "{file} has more than {limit} cells, which is the limit. Keep only the columns that you need.",
  "open-quote": 'a quote (") is opened and never closed. Close or remove it.',
  "uneven-row.spaces": "there are fewer values than the {headings} headings. Write NA for a missing value.",
  "unheaded-column": "column {number} has no heading. Give it one, or remove it.",
  "repeated-heading": 'two columns are headed "{heading}". Remove one.',
  "no-table": "{file} needs a line of headings, and at least one row below it.",
  "left-out.totals": "{file}: left out, as totals: line {lines}",
  "left-out.remarks": "{file}: left out, as they start with #: line {lines}",
  "no-table.example": "{file} needs a line of headings such as {example}, and at least one row below it.",
  "sheet-not-read": "{file} was not read",
  "not-a-number": '"{cell}" in the column "{heading}" is not a number. Correct it, or leave the cell empty.',
  "out-of-range":
    '"{cell}" in the column "{heading}" must lie from {min} to {max}{hasUnit, select, true { (<unit>{unit}</unit>)} other {}}. Check its unit.',
  "out-of-range.below":
    '"{cell}" in the column "{heading}" must be at least {min}{hasUnit, select, true { (<unit>{unit}</unit>)} other {}}. Check its unit.',
  "unclear-number":
    '"{cell}" in the column "{heading}" may have decimals or thousands, and no other number shows which. Write {decimals} for decimals, or leave out every mark for thousands: {thousands}.',
  "no-days": "{file} has headings but no days below them.",
  "name-dates.setting": "name their column with <path>{settings}.columns.date</path><cli>=HEADING</cli>",
  "name-dates.heading": 'head their column "date"',
  "no-dates": "{file} has no dates. Write them as YYYY-MM-DD, and {naming}.",
  "not-a-date": '"{cell}" is not a date. Write dates as YYYY-MM-DD, or {naming}.',
  "not-a-date.blank": "the row has values but no date. Write dates as YYYY-MM-DD, or {naming}.",
  "no-dates.rows": "{file} has headings but no row with a date below them. Write dates as YYYY-MM-DD.",
  "left-out.undated": "{file}: left out, as totals or remarks without a date: line {lines}",
  "give-order.setting": "Set <set>{settings}.dateOrder={order}</set> or <set>{settings}.dateOrder={other}</set>",
  "give-order.heading": 'Head the column "date ({pattern})" or "date ({other})"',
  "unclear-date-order":
    'the date "{cell}" may be <date>{date}</date> or <date>{other}</date>, and no other date shows the order of day and month. {remedy}.',
  "mixed-dates":
    '"{cell}" follows <date>{date}</date>, and the dates are written in two ways. A spreadsheet may have swapped day and month in some. Write them all as YYYY-MM-DD.',
  "calendar-of-360-days":
    "the dates are in a climate model's calendar of 360 days, and were spread over the real year; that leaves 5 or 6 gaps a year, which <set>{settings}.fillGaps=true</set> fills",
  "unreal-date": '"{cell}" is not a real date. Correct it.',
  "unreal-date.in-order":
    '"{cell}" is not a real date when read as {order, select, dmy {day, month, year} mdy {month, day, year} other {year, month, day}}. Correct it.',
  "date-order":
    "dates were read as {order, select, dmy {day, month, year} mdy {month, day, year} other {year, month, day}}",
  "spreadsheet-dates": "dates were read as a spreadsheet's day numbers, counted from {year}",
  "two-digit-years":
    "two-digit years were taken to start between {first} and {last}{settings, select, none {} other { (<path>{settings}.century</path> changes that)}}",
} as const;
