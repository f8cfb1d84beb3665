export const notes = {
  "weather-reading": "{note}",
} as const;

export const cautions = {
  "hours-sampled":
    "<name>{variable}</name> in {file} is that of one hour in every {hours}, and was multiplied to stand for the hours between. Download every hour. If each value covers its whole step, set <set>weather.amounts.{variable}=step</set>.",
  "wind-from-components":
    "wind is worked out from the day's mean eastward and northward wind, which is too low where the wind turns. Hourly ERA5, or AgERA5, has the mean speed.",
  "rain-not-reported": "{finding}. Compare them with a gauge, or with CHIRPS.",
  "zero-for-missing": "{finding} Correct that, or set <set>weather.fillGaps=true</set>.",
  "radiation-too-high": "{finding} Correct that, or set <set>weather.fillGaps=true</set>.",
  "zero-for-missing.wind": "wind is 0 on {days} days, which may stand for missing values. {remedy}",
  "short-records":
    "the records hold {years, number, 0.0} years of rain, so the climate repeats their chance features; {enough} or more are better",
  "variable-left-out": "the climate has no <name>{variable}</name>, as {doubt}",
  "radiation-blank": "radiation is blank. {remedy}",
  "suspect-weather": "{problem} on {days} of the days, first in {place}",
} as const;

export const serious = {
  "doubtful-unit.unstated":
    "{file} does not show the unit of <name>{variable}</name>, which was read as {unit}. Set the right one of these: <set>{settings}</set>.",
  "running-totals":
    "<name>{variable}</name> in {file} seldom falls, so it may be a running total, and would then be far too high. If it is, set <set>weather.amounts.{variable}=running</set>, and otherwise <set>weather.amounts.{variable}={kind}</set>.",
  "doubtful-unit": "{found}, which looks like {likely}. If so, {remedy}.",
  "doubtful-unit.incredible":
    "{found}, which is not credible in any usual unit. Check that it is the right column (<path>weather.columns.{setting}</path>).",
  "zero-for-missing.often": "{finding} It may stand for missing values. {remedy}",
  "radiation-too-high.often":
    "{finding} Check <path>site.latitude</path> and its sign, and <path>weather.units.radiation</path>.",
  "impossible-weather":
    "{found}, and impossible on {days} days. If that is a code for a missing value, add it to <path>weather.missing</path>.",
  "swapped-temperatures":
    "<name>tmin</name> is often above <name>tmax</name>, so the columns may be swapped. Name them with <path>weather.columns.tmin</path> and <path>weather.columns.tmax</path>.",
  "impossible-weather.saturated":
    "<name>vapourPressure</name> is above saturation at <name>tmax</name> on {days} days. Check its column and its unit. {remedy}",
} as const;

/** What stands within the doubts about weather, and the lists of suspect days. */
export const doubts = {
  "amount.yearly": "{amount} mm a year",
  "amount.share": "{share}% of the day",
  amount: "{amount} <unit>{unit}</unit>",
  "in-unit":
    "{unit, select, h {hours} min {minutes} s {seconds} m {metres} C {°C} F {°F} K {kelvin} other {{unit}}} (that is {amount})",
  set: "set <and><set>{settings}</set></and>",
  averages: "<name>{variable}</name> averages {amount}",
  "averages.in-files": "<name>{variable}</name> averages {amount} in {files}",
  "confirm-unit": "If the values are right as they are, {set}.",
  "unit-in-heading": 'convert it there, or write the unit in its heading, as in "{setting} ({unit})"',
  "other-units": "It could also be in {units}.",
  "to-estimate":
    "To estimate it, set <set>weather.columns.{variable}=none</set> and <set>weather.estimate={variable}</set>.",
  "suspect.unreal": "<name>{variable}</name> {isZero, select, true {0} other {above the top of the atmosphere}}",
  "unreal-days":
    "<name>{variable}</name> is {isZero, select, true {0} other {above the top of the atmosphere}} on {days, plural, one {# day} other {# days}}, first on <date>{date}</date> ({place}): {found}.",
  outside: "<name>{variable}</name> is {value}, outside {min} to {max} <unit>{unit}</unit>",
  "outside.plain": "<name>{variable}</name> is {value}, outside {min} to {max}",
  "outside.converted":
    "<name>{variable}</name> is {written} {writtenUnit}, which is {value}, outside {min} to {max} <unit>{unit}</unit>",
  "suspect.impossible": "impossible <name>{variable}</name>{isMain, select, true {} other {, taken as missing}}",
  "suspect.crossed": "minimum above maximum temperature",
  "found.crossed": "<name>tmin</name> {tmin}, <name>tmax</name> {tmax}",
  "found.dry": "air is never that dry",
  "found.dark": "only a polar night is that dark",
  "suspect.saturated": "vapour pressure above saturation at <name>tmax</name>",
  "found.saturated": "{pressure} kPa at {tmax} °C",
  "suspect.sunshine": "more sunshine than daylight, taken as a clear day",
  "found.sunshine": "{hours} h of {daylight} h",
  "found.radiation": "{radiation} of at most {most} MJ/m²/d",
  "suspect.calm": "no wind at all",
  "found.calm": "wind 0",
} as const;
