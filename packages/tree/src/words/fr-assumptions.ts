/** What an answer about a field with parkland trees takes for granted. */
export const assumptions = {
  "assumes.phosphorus":
    "Le bénéfice des arbres repose sur une seule valeur calée, le phosphore que remonte leur pivot. Elle dépasse les moyennes mesurées dans les nappes du Sahel, et avec une valeur réaliste le gain peut devenir une perte.",
  "assumes.groundwater":
    "Les arbres puisent dans une nappe supposée à {depth} m. Vers {roots} m, où finissent leurs racines, leur bénéfice disparaît ou devient une perte : vérifiez la profondeur de vos puits.",
  "assumes.noGroundwater":
    "Les racines des arbres n’atteignent pas la nappe, supposée à {depth} m. Avec une nappe moins profonde, ils feraient mieux.",
  "assumes.fruit":
    "Cette réponse ne compte pas {species, select, shea {les noix de karité} nere {les gousses de néré} other {les fruits}}, qui sont la raison de garder ces arbres.",
  "assumes.coppiced":
    "{species, select, guiera {Les arbustes sont recépés, comme le font les paysans. Dans les essais, la récolte augmente alors d’environ moitié, ce que le modèle ne reproduit pas.} other {Toutes les branches des arbres sont coupées à chaque élagage.}}",
  "assumes.uncut": "Ici les arbustes ne sont pas recépés, alors que les paysans les coupent avant chaque saison.",
};
