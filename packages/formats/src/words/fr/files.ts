/** Files, tables and scenario files. */
export const files = {
  quote: "« {text} »",
  "first-few": "{items}{more, plural, =0 {} one { et # autre} other { et # autres}}",
  "joined.and": "{first} et {second}",
  "joined.or": "{first} ou {second}",
  "in-file": "{place} : ",
  "at-line": "{file}, ligne {line} : ",
  line: "ligne {line}",
  "too-many-lines": "{file} a plus de {limit} lignes, ce qui est la limite. Ne gardez que les années utiles.",
  "line-too-long": "la ligne dépasse {limit} caractères, ce qui est la limite.",
  "too-large": "{file} pèse {size} Mo, et la limite est de {limit} Mo. {remedy}",
  "not-a-table.map":
    "{file} est du GeoJSON : une carte, pas un tableau. Exportez-le en CSV, par exemple dans QGIS, {table}.",
  "not-a-table.json": "{file} est du JSON, pas un tableau. Écrivez-le en CSV ou en .xlsx, {table}.",
  "weather-goes-apart": "La météo va dans des fichiers à part.",
  "scenario-not-text":
    "ce n’est pas du texte, donc pas un fichier de scénario.<cli> Un fichier météo se donne après --weather.</cli>",
  "scenario-empty": "{file} est vide. Un scénario demande au moins une ligne telle que « model: recafs ».",
  "scenario-without-settings":
    "{file} n’a aucun réglage tel que « model: recafs ».<cli> S’il contient de la météo, écrivez : parkland run recafs --weather FICHIER.</cli>",
  "unreadable-value": "« {text} » est illisible (une liste s’écrit [1, 2, 3]) : ",
  "yaml-too-deep": "les réglages sont imbriqués sur plus de {limit} niveaux, ce qui est la limite.",
  "yaml-fault.tab": "une ligne est indentée par une tabulation. Indentez avec des espaces.",
  "yaml-fault.indent":
    "la ligne ne commence pas à la même colonne que ses voisines. Ajoutez ou retirez des espaces devant elle.",
  "yaml-fault.value-and-block":
    "une clé a à la fois une valeur et des lignes indentées sous elle. Retirez la valeur ou les espaces en trop, ou mettez entre guillemets un texte qui contient deux-points.",
  "yaml-fault.documents": "un second document commence ici. Gardez un seul scénario par fichier, et retirez « --- ».",
  "yaml-fault.backslash":
    "une barre oblique inverse figure entre guillemets doubles. Écrivez un chemin Windows avec / ou entre guillemets simples.",
  "yaml-fault.other": "{fault}. Corrigez le YAML à cet endroit.",
  "yaml-aliases.count": "il y a plus de {limit} alias, ce qui est la limite.",
  "yaml-aliases.values":
    "les alias représentent plus de {limit} valeurs, ce qui est la limite. Mettez moins d’alias dans les alias.",
  "yaml-decimal-comma": "un nombre a une virgule décimale. Écrivez-le avec un point, comme 0.3.",
  "yaml-set-twice": "« {key} » est réglé deux fois. N’en gardez qu’un.",
  "yaml-fault.aliases": "{fault}. Écrivez les valeurs en entier.",
  "other-kind.xls":
    "{file} est un ancien classeur Excel (.xls), ou a un mot de passe. Enregistrez-le en .xlsx ou en CSV.",
  "other-kind.gzip": "{file} est compressé avec gzip. Décompressez-le d’abord.",
  "other-kind.archive": "{file} est une archive compressée. Décompressez-la d’abord.",
  "other-kind.pdf": "{file} est un PDF. Copiez son tableau dans un tableur.",
  "other-kind.picture": "{file} est une image. Saisissez son tableau dans un tableur.",
  "other-kind.netcdf": "{file} est un fichier NetCDF ou HDF.",
  "other-kind.grib": "{file} est un fichier GRIB. Téléchargez-le en NetCDF, ou installez cfgrib.",
  "other-kind.tiff": "{file} est un GeoTIFF ou un autre TIFF : une carte, pas un tableau.",
  "other-kind.ascii-grid": "{file} est une grille ASCII : une carte, pas un tableau.",
  "other-kind.shapefile": "{file} fait partie d’un shapefile.",
  "other-kind.sqlite": "{file} est un GeoPackage ou une autre base SQLite.",
  "other-kind.parquet": "{file} est un fichier Parquet. Enregistrez son tableau en CSV.",
  "other-kind.opendocument": "{file} est un fichier OpenDocument. Enregistrez-le en .xlsx ou en CSV.",
  "other-kind.zip": "{file} est une archive zip, pas un classeur .xlsx. Décompressez-la d’abord.",
  "table-from.grid":
    'Exportez la série de votre site en CSV, par exemple en Python : xarray.open_dataset(FILE).sel(latitude=13.5, longitude=2.1, method="nearest").to_dataframe().to_csv("site.csv"). Certains fichiers les nomment lat et lon.',
  "table-from.map":
    "Relevez sur chaque carte la valeur de votre site, par exemple avec un point dans QGIS ou Earth Engine, et listez les valeurs dans un fichier CSV. Une série de jours demande aussi leurs dates.",
  "table-from.layer": "Exportez sa table en CSV, par exemple dans QGIS.",
  "empty-file": "{file} est vide.",
  "other-kind.binary": "{file} n’est ni du texte ni un classeur .xlsx. Enregistrez-le en .xlsx ou en CSV.",
  "other-kind.page":
    "{file} est une page web ou du XML, pas un tableau. S’il a été téléchargé, le téléchargement a peut-être échoué. Enregistrez-le en .xlsx ou en CSV.",
  "smaller-workbook": "Ne gardez que les feuilles, lignes et colonnes utiles, ou enregistrez la feuille en CSV.",
  "once-unpacked": "{file}, une fois décompressé,",
  "too-many-cells.workbook": "{file} s’étend sur plus de {limit} cellules, ce qui est la limite. {remedy}",
  "damaged-workbook":
    "{file} est un classeur abîmé ou incomplet. Ouvrez-le dans un tableur et enregistrez-le de nouveau.",
  "unknown-sheet":
    "La feuille « {sheet} »{setting, select, none {} other { (<path>{setting}</path>)}} n’est pas dans {file}. {suggestion}",
  "uneven-row.long":
    "la ligne a {cells, plural, one {# cellule} other {# cellules}}, mais il y a {headings} en-têtes. Mettez entre guillemets une cellule qui contient une virgule. Avec des virgules décimales, enregistrez le fichier avec des points-virgules entre les colonnes.",
  "uneven-row.short":
    "la ligne a {cells, plural, one {# cellule} other {# cellules}}, mais il y a {headings} en-têtes. Gardez les séparateurs des cellules vides.",
  "too-many-cells.text": "{file} a plus de {limit} cellules, ce qui est la limite. Ne gardez que les colonnes utiles.",
  "open-quote": 'un guillemet (") est ouvert et jamais fermé. Fermez-le ou retirez-le.',
  "uneven-row.spaces": "il y a moins de valeurs que les {headings} en-têtes. Écrivez NA pour une valeur manquante.",
  "unheaded-column": "la colonne {number} n’a pas d’en-tête. Donnez-lui-en un, ou retirez-la.",
  "repeated-heading": "deux colonnes ont l’en-tête « {heading} ». Retirez-en une.",
  "no-table": "{file} doit avoir une ligne d’en-têtes, et au moins une ligne dessous.",
  "left-out.totals": "{file} : totaux laissés de côté, ligne {lines}",
  "left-out.remarks": "{file} : lignes laissées de côté, car elles commencent par # : {lines}",
  "no-table.example": "{file} doit avoir une ligne d’en-têtes telle que {example}, et au moins une ligne dessous.",
  "sheet-not-read": "{file} n’a pas été lu",
  "not-a-number":
    "« {cell} », dans la colonne « {heading} », n’est pas un nombre. Corrigez-le, ou laissez la cellule vide.",
  "out-of-range":
    "« {cell} », dans la colonne « {heading} », doit être entre {min} et {max}{hasUnit, select, true { (<unit>{unit}</unit>)} other {}}. Vérifiez son unité.",
  "out-of-range.below":
    "« {cell} », dans la colonne « {heading} », doit valoir au moins {min}{hasUnit, select, true { (<unit>{unit}</unit>)} other {}}. Vérifiez son unité.",
  "unclear-number":
    "« {cell} », dans la colonne « {heading} », peut avoir des décimales ou des milliers, et aucun autre nombre ne tranche. Écrivez {decimals} pour des décimales, ou retirez tout séparateur pour des milliers : {thousands}.",
  "no-days": "{file} a des en-têtes, mais aucun jour dessous.",
  "name-dates.setting": "désignez leur colonne avec <path>{settings}.columns.date</path><cli>=HEADING</cli>",
  "name-dates.heading": "intitulez leur colonne « date »",
  "no-dates": "{file} n’a pas de dates. Écrivez-les AAAA-MM-JJ, et {naming}.",
  "not-a-date": "« {cell} » n’est pas une date. Écrivez les dates AAAA-MM-JJ, ou {naming}.",
  "not-a-date.blank": "la ligne a des valeurs, mais pas de date. Écrivez les dates AAAA-MM-JJ, ou {naming}.",
  "no-dates.rows": "{file} a des en-têtes, mais aucune ligne datée dessous. Écrivez les dates AAAA-MM-JJ.",
  "left-out.undated": "{file} : totaux ou remarques sans date laissés de côté, ligne {lines}",
  "give-order.setting": "Réglez <set>{settings}.dateOrder={order}</set> ou <set>{settings}.dateOrder={other}</set>",
  "give-order.heading": "Intitulez la colonne « date ({pattern}) » ou « date ({other}) »",
  "unclear-date-order":
    "la date « {cell} » peut être le <date>{date}</date> ou le <date>{other}</date>, et aucune autre n’indique l’ordre du jour et du mois. {remedy}.",
  "mixed-dates":
    "« {cell} » suit le <date>{date}</date>, et les dates sont écrites de deux façons. Un tableur a peut-être inversé le jour et le mois de certaines. Écrivez-les toutes AAAA-MM-JJ.",
  "calendar-of-360-days":
    "les dates suivent le calendrier de 360 jours d’un modèle climatique, et ont été réparties sur l’année réelle ; il reste 5 ou 6 lacunes par an, que comble <set>{settings}.fillGaps=true</set>",
  "unreal-date": "« {cell} » n’est pas une date réelle. Corrigez-la.",
  "unreal-date.in-order":
    "« {cell} » n’est pas une date réelle dans l’ordre {order, select, dmy {jour, mois, année} mdy {mois, jour, année} other {année, mois, jour}}. Corrigez-la.",
  "date-order":
    "les dates ont été lues dans l’ordre {order, select, dmy {jour, mois, année} mdy {mois, jour, année} other {année, mois, jour}}",
  "spreadsheet-dates": "les dates ont été lues comme les numéros de jour d’un tableur, comptés depuis {year}",
  "two-digit-years":
    "les années à deux chiffres sont supposées commencer entre {first} et {last}{settings, select, none {} other { (modifiable par <path>{settings}.century</path>)}}",
};
