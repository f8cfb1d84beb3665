/** The reading of weather files. */
export const weather = {
  "too-many-files": "There are {count} weather files, and the limit is {limit}. Give only those that you need.",
  "less-weather": "Keep only the station, years and columns that you need.",
  "no-weather-files": "There are no weather files to read.",
  "not-daily-weather": "passed over, as not daily weather: {files}",
  "several-latitudes":
    "{file} is from latitude {latitude}, but {otherFile} from {otherLatitude}. Give the files of one station.",
  "impossible-as-gap":
    "an impossible <name>{variable}</name> was taken as a gap on {days, plural, one {# day} other {# days}}",
  "lacking-for-doubt": "The {doubt}",
  "needs-latitude":
    "Set <path>site.latitude</path>, so that radiation can be {hasSunshine, select, true {worked out from the hours of sunshine} other {estimated}}.",
  "unused-columns": "Columns that were not used: {headings}.",
  "no-whole-day": "{file} has dates, but no weather on any whole day.",
  "already-converted":
    "{heading} does not fit {format}'s {custom}, and was read as {unit} (<path>weather.units.{variable}</path> changes that)",
  "unknown-unit.setting":
    '<path>weather.units.{variable}</path> is "{unit}", which is no known unit for it. Set <path>weather.units.{variable}</path> to one of {units}.',
  "unknown-unit.column":
    'the unit of the column "{heading}" is "{unit}", which is no known unit for it. Set <path>weather.units.{variable}</path> to one of {units}.',
  "unit-converted": "<name>{variable}</name> was converted from {unit}",
  "impossible-wind-height":
    "{file} gives {height} m as the height of the wind measurement. Set <path>weather.windHeight</path> to the real height.",
  "wind-height": "wind was converted from a height of {height} m to 2 m (FAO-56 Eq. 47)",
  "unclear-decimal-mark":
    '"{cell}" may have decimals or thousands. Set <set>weather.decimalMark={decimals}</set> for decimals, or <set>weather.decimalMark={thousands}</set> for thousands.',
  "not-a-number.weather":
    '"{cell}" in the column "{heading}" is not a number. Correct it, or add it to <path>weather.missing</path> if it marks a missing value, or ignore the column with <set>weather.columns.{variable}=none</set>.',
  "humidity-as-fraction": "<name>{variable}</name> never exceeds 1, and was read as a fraction",
  "two-columns":
    '{file} has two columns "{heading}" with different values. Choose one by its number, such as <set>weather.columns.{variable}={number}</set>.',
  "column-chosen":
    '<name>{variable}</name> is from the column "{heading}", not "{other}" (<path>weather.columns.{variable}</path> changes that)',
  "column-completed":
    '<name>{variable}</name> is from the column "{heading}", and from "{other}" for {rows, plural, one {# row} other {# rows}} where that is blank',
  "filled.bridged":
    "gaps in <name>{variable}</name> were filled: {days, plural, one {# day} other {# days}} {variable, select, rain {as dry} other {by a straight line}}",
  "filled.borrowed":
    "gaps in <name>{variable}</name> were filled: {days, plural, one {# day} other {# days}} from the same date in the nearest year",
  "filled.both":
    "gaps in <name>{variable}</name> were filled: {days, plural, one {# day} other {# days}} {variable, select, rain {as dry} other {by a straight line}}, {otherDays, plural, one {# day} other {# days}} from the same date in the nearest year",
  supplied: "<name>{variable}</name> on {days, plural, one {# day} other {# days}} was {how}",
  "supplied-by.sunshine": "worked out from sunshine with Ångström a = {a}, b = {b} (FAO-56 Eq. 35)",
  "supplied-by.dew-point": "worked out from the dew point (FAO-56 Eq. 14)",
  "supplied-by.humidity-range": "worked out from the highest and lowest humidity (FAO-56 Eq. 17)",
  "supplied-by.mean-humidity": "worked out from the mean humidity (FAO-56 Eq. 19)",
  "supplied-by.highest-humidity": "worked out from the highest humidity (FAO-56 Eq. 18)",
  "supplied-by.deficit": "worked out from the deficit (FAO-56 Eq. 12)",
  "supplied-by.temperature": "estimated from the range of temperature (FAO-56 Eq. 50)",
  "supplied-by.tmin":
    "estimated with <name>tmin</name> as the dew point (FAO-56 Eq. 48), which is too moist in a dry season",
  "supplied-by.mean-wind": "estimated as {speed} m/s (FAO-56, chapter 3)",
  "totals-taken-apart":
    "{heading} holds running totals, which were taken apart (<path>weather.amounts.{variable}</path> changes that)",
  "amount-per-hour": "{heading} was read as an amount per hour (<path>weather.amounts.{variable}</path> changes that)",
  gap: "{days, plural, one {<date>{from}</date>} other {<date>{from}</date> to <date>{to}</date>}}",
  "gap.placed": "{dates} ({place})",
  gaps: "{days, plural, one {# day} other {# days}}: {spans}",
  "not-daily":
    "{file} has one row for each {period, select, pentad {five days} eight {eight days} dekad {ten days} half {half month} week {week} month {month} other {year}}, not for each day. Give daily records, or put monthly means in the generator's <path>weather.climate</path>.",
  "too-many-years":
    "{file} runs from <date>{from}</date> to <date>{to}</date>, and the limit is {limit} years. Look for a mistyped year.",
  "day-listed-twice":
    "<date>{date}</date> is listed twice, with another <name>{variable}</name> in {place}. Remove one, or {isOneOfSeveral, select, true {choose a sheet with <path>weather.sheet</path>} other {if they are different stations, name their column with <path>weather.columns.station</path>}}.",
  "days-repeated": "{rows, plural, one {# row} other {# rows}} repeated a day with the same values",
  "vapour-by-step":
    "<name>vapourPressure</name> was worked out for each step from the dew point or humidity (FAO-56 Eq. 11)",
  "uneven-steps":
    "{file} has a row every {minutes} minutes. Give one row a day, or even steps of at most {hours} hours.",
  "time-listed-twice": "this date and time are listed twice. Remove one of the rows.",
  "steps-combined": "steps of {minutes} minutes were combined into days; a day that lacks a step has no value",
  "unknown-column": '<path>weather.columns.{role}</path> is "{heading}", but {file} has no such column. {suggestion}',
  "unclear-station":
    '<path>weather.station</path> "{station}" fits several stations in {file}: {stations}. Give the whole name.',
  "unknown-station": '<path>weather.station</path> "{station}" is not in {file}. {suggestion}',
  "several-stations":
    "There are {count} stations in {file}<cli>: {stations}</cli>. Choose one<cli> with --set weather.station=NAME</cli>.",
  "no-stations":
    '<path>weather.station</path> is "{station}", but {file} names no stations. Name their column with <path>weather.columns.station</path><cli>=HEADING</cli>, or leave the setting out.',
  "latitude-from-name": "the latitude was taken from the file's name",
  "failed-checks":
    "{count, plural, one {# value} other {# values}} that failed NOAA's quality checks were taken as missing",
  "unreported-rain":
    "rain is 0 on {count} of the {total} days of {file} for want of a full report (flags H and I), so the totals may be too low",
  "ghcn-line": "the line is not in GHCN's form. Download the file again.",
  "apsim-units": "there are {units} units for {columns} columns. Write () for a column without one.",
  "apsim-values": "there are {count} values for {columns} columns. Write -99 for a missing value.",
  "left-out.repeats": "{file} lists days twice; left out: line {lines}",
  "cabo-site": "a CABO file starts with five numbers: longitude, latitude, altitude and the two Ångström constants.",
  "cabo-day":
    '"{text}" is not a day of a CABO file, which has nine numbers: station, year, day and six of weather. Write -99 for a missing value.',
  "no-days.cabo": "{file} is a CABO file without any days.",
  "cabo-angstrom.sum": "the Ångström constants {a} and {b} add up to more than 1. Correct them.",
  "cabo-angstrom.sign":
    "positive Ångström constants say that the fourth column holds hours of sunshine, but it looks like radiation. If so, make them negative.",
  "dssat-columns": "the columns change here. Save each part as a file of its own.",
  "dssat-day":
    'the values in "{text}" do not stand below the headings of line {line}. Line them up, and write -99 for a missing value.',
  "not-daily.cdt": "{file} is a CDT file of months, or of five-day or ten-day periods. Give the daily one.",
  "not-daily.months":
    "{file} has a column for each month, but no row for each day. Give daily records, or put monthly means in the generator's <path>weather.climate</path>.",
  "no-year": 'the row has no year. Write it with four digits above the table, or in a column "year".',
  "too-many-elements": "{file} has more than {limit} elements. Keep those of weather.",
  "damaged-json": "{file} starts like JSON, but is damaged or incomplete. Download it again.",
  "other-kind.geojson":
    "{file} is GeoJSON: a map of places, not a series of days. Export the weather of one place as CSV, with a row for each day.",
  "other-kind.json":
    "{file} is JSON, but not NASA POWER's or Open-Meteo's daily or hourly data for one point. Save the weather as CSV.",
  "normals-month": "a month needs seven numbers, none of them missing: {columns}.",
  "normals-count": "{file} has {count} lines below that of the site. Give the 12 months of one set of normals.",
  "name-the-variable":
    "name the file after the variable, as in tmax.csv<cli>, or set weather.columns.VARIABLE={heading}</cli>",
  "unnamed-values": "{file} does not say what its values are, and they do not look like rain: {remedy}.",
  "taken-as-rain": "{file} does not say what its values are, and they were taken as rain (if they are not, {remedy})",
  "uneven-series": '"{name}" does not have one value for each time. Download it again.',
  "block-chosen": '{file}: the block "{block}" was read, and not "{other}"',
  "not-daily.normals":
    "{file} holds monthly normals, not daily records. Give it alone, and it will drive the weather generator.",
  "unknown-weather-format":
    "{file} is in no known weather format, and has no headings for a date and weather.{hasHeadings, select, true { Its headings seem to be {headings}.} other {}} It needs one row a day below headings such as date,rain,tmin,tmax,radiation,vapourPressure,wind. Name other headings, or give column numbers, with <path>weather.columns.date</path><cli>=HEADING</cli>, <path>weather.columns.rain</path><cli>=HEADING</cli> and so on.",
  "stics-day": "a day of this STICS file has {count} values. Write -999.9 for a missing one.",
  "swat-day.2012":
    "a day of this SWAT file has a year, a day and {count} values of {width} characters. Write -99.0 for a missing one.",
  "swat-day": "a day of a SWAT file has one value, or two for temperature. Write -99 for a missing one.",
  "swat-day.two":
    "there are two values, but a SWAT file of <name>{variable}</name> has one. Write decimals with a point.",
} as const;
