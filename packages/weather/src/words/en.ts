import { wordsOf } from "@parkland/coupler";

export const en = {
  owner: "weather",
  notes: {
    "air-saturated": "vapour pressure exceeded saturation, in the open or in shade, and was set to it",
    "net-radiation-negative": "net radiation was negative and was set to 0",
  },
  cautions: {
    "warming-without-effect":
      "the warming has no effect, because nothing in this model reads the temperature. With <set>evaporation=fao56</set> it would raise the demand for water",
    "climate-of-elsewhere":
      "the climate belongs to latitude {other} and the site lies at {latitude}. Radiation follows the site's sun, but rain and temperature do not; check <path>weather.climate</path> and <path>site.latitude</path>",
    "pan-table-unused":
      "<path>evaporation.panEvaporation</path> is not used, because the weather gives pan evaporation. Set it there",
    "pan-table-of-elsewhere":
      "the weather gives no pan evaporation, so the monthly values of Taï are used. Set <path>evaporation.panEvaporation</path> for another site",
    "incredible-demand":
      "potential evaporation exceeded {limit} mm/d; if this happens often, check the units of wind and radiation",
    "radiation-above-atmosphere":
      "radiation exceeded that at the top of the atmosphere, and the sky was taken as clear; check <path>site.latitude</path> and the unit",
    "records-repeated": "the records of {first}{years, plural, one {} other { to {last}}} are repeated",
    "gaps-filled": "gaps were filled in: {counts} of the {days} days used",
    "records-of-elsewhere":
      "the records are from latitude {other}, but the sun is that of <path>site.latitude</path> ({latitude}). Check <path>site.latitude</path> and <path>site.altitude</path>",
    "weather-generated":
      "{file} has no <name>{variables}</name>, so {count, plural, one {it is} other {these are}} generated from the climate of {place}, to suit the recorded wet days",
  },
  serious: {
    "weather-files-unused": "the weather files are not used. To use them, choose <set>weather=records</set>",
    "rain-unlike-site":
      "the rain of {file} falls in other months than that of {place}, so the generated <name>{variables}</name> are out of season. Choose a site near the gauge, and check how the dates were read",
  },
  messages: {
    // Records
    "no-weather-files": "must name the weather files to read.<cli> Give them with --weather.</cli>",
    "no-year-to-repeat": "needs a whole calendar year of records, and {file} has none.",
    "lacks-variables": "{file} has no <name>{variables}</name>, which this run needs.",
    "use-site.nearest":
      "To generate what is lacking from the climate of a place nearby, <cli>add --site {id}</cli><page>choose a site</page>: {place} is {distance} km from the station.",
    "use-site.any":
      'To generate what is lacking from the climate of a place nearby, <cli>add --site NAME or --site LATITUDE,LONGITUDE; "parkland list sites" shows the names</cli><page>choose a site</page>.',
    "use-column":
      "If a column holds it under another heading, set <path>weather.columns.{variable}</path><cli>=HEADING</cli>.",
    "use-estimate": "To estimate <name>{variables}</name> after FAO-56, set <set>weather.estimate=true</set>.",
    "period-not-covered":
      "{file} covers <date>{first}</date> to <date>{last}</date>, but the run is from <date>{from}</date> to <date>{to}</date>. Choose dates within the records, or set <set>weather.repeat=true</set>.",
    "file-line": "{file}, line {line}",
    "weather-gap":
      '{where}: {isListed, select, true {<date>{date}</date> has no <name>{variables}</name>} other {the day <date>{date}</date> is missing}}{others, plural, =0 {} one {, and # later day of the run has gaps too} other {, and # later days of the run have gaps too}}. Complete the file, set <set>weather.fillGaps=true</set>, or choose other dates. <cli>"parkland weather"</cli><page>The Weather tab</page> lists the gaps.',
    "impossible-value":
      "{where}: on <date>{date}</date> {problem}. Correct the value, set <set>weather.fillGaps=true</set>, or choose other dates.",
    "impossible-value.doubted": "{where}: on <date>{date}</date> {problem}. The {doubt}",
    "out-of-range": "<name>{variable}</name> is {value}, outside {min} to {max} <unit>{unit}</unit>",
    "out-of-range.converted":
      "<name>{variable}</name> is {written} {writtenUnit}, which is {value}, outside {min} to {max} <unit>{unit}</unit>",
    "tmin-above-tmax": "<name>tmin</name> ({tmin}) is above <name>tmax</name> ({tmax})",
    "days-in-run": "The run has {days} of those days.",
    "filled-on": "<name>{variable}</name> on {days}",

    // How records are read
    "unknown-setting": '"{name}" is not known. {suggestion}',
    "must-be-settings": 'must be settings such as "{example}"',
    "must-be-paths": "must be a path or a list of paths",
    "must-be-station": "must be a station's name or number",
    "must-be-sheet": "must be a sheet's name",
    "must-be-columns": "must be a column's heading or number, or a list of them",
    "must-be-unit": "must be a unit, such as km/h",
    "must-be-span": "must be step, hour or running",
    "must-be-codes": "must be a code or a list of codes, such as [999.9, absent]",
    "must-be-height": "must be auto or a height from 0.5 to 100 (m)",
    "must-be-shares": "must be auto or two shares that add up to at most 1, such as [0.25, 0.5]",
    "must-be-estimable": "must be true, false or a list of any of {variables}",

    // Sites and climates
    "not-a-location":
      "{given} is neither a site nor coordinates. Give latitude (-90 to 90) and longitude (-180 to 180) in degrees with decimal points, negative in the south and west, such as 14.0,-0.03.",
    "unknown-site":
      '"{given}" is not a built-in site. {isNear, select, true {{guess} } other {}}<cli>"parkland list sites" shows them all, and coordinates</cli><page>Coordinates</page> such as 14.0,-0.03 pick the nearest.',
    "no-site-chosen": 'is "site", but no site is chosen.<cli> Give one with --site.</cli>',
    "climate-is-site":
      '"{name}" is a site. Choose it <cli>with --site {name}, or </cli>as <path>site.place</path><cli> in a scenario</cli>.',
    "unknown-climate": "{given} is not a known climate. {suggestion}",
    "climate-lacks":
      "has no <name>{variables}</name>, which this model needs. Give 12 monthly means of each, or one for all months.",
    "climate-incomplete": 'is missing. Give 12 monthly values, or start from a named climate, as in "like: segou".',
    "must-be-normals":
      "must be {isMonthly, select, true {12 numbers, or one for all months,} other {a number}} from {min} to {max}{unit, select, none {} mm { (mm per month)} days { (per month)} kPa { (kPa, which is hPa / 10)} other { (<unit>{unit}</unit>)}}",
    "must-be-mapping": 'must be settings written as "key: value"',
    "must-be-odds": "must be 5 numbers: after a wet day, and after 1, 2-3, 4-7 and more dry days",
    "rain-without-days": "for <month>{month}</month> is 0, but the month has rain. Give a fraction, such as 0.5.",
    "too-many-rain-days": "for <month>{month}</month> exceeds the days in the month.",
    "above-clear-sky":
      "for <month>{month}</month> is more than a clear sky gives at latitude {latitude}. Check the latitude, and that the unit is MJ/m²/d.",
    "above-tmax": "for <month>{month}</month> exceeds <name>tmax</name>.",
    "above-saturation": "for <month>{month}</month> exceeds saturation. Check that the unit is kPa.",
    "fit-needs-rain": "{file} has no rain, so no climate can be fitted. Add a rain column.",
    "fit-needs-latitude":
      "{file} does not give the latitude, which is needed to fit its radiation. Set <path>site.latitude</path>.",
    "fit-needs-days":
      "{file} has <name>{variable}</name> for {days} days in <month>{month}</month>. Fitting a climate takes at least {fewest} in every month: give a year or more of records.",

    // Monthly means
    "one-per-month": "has {values} values. Give 12, from January to December.",
    "rain-without-days.monthly": "is 0 in month {month}, which has {rain} mm of rain. Give it at least 1 day.",
    "above-tmax.monthly": "must not exceed <path>maxTemperature</path>, but does in month {month}.",
  },
  names: {
    constant: "Constant demand",
    fao56: "FAO-56 Penman–Monteith",
    generator: "Generated weather",
    monthly: "Monthly means",
    pan: "Evaporation pan",
    records: "Daily records",
    estimate: "Estimate what is lacking",
    repeat: "Repeat the records",
    dmy: "day, month, year",
    mdy: "month, day, year",
    ymd: "year, month, day",
  },
} as const;

export const { say, notice } = wordsOf(en);
