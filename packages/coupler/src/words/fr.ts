// Model-made, as is all of Parkland's French.
export const fr = {
  owner: "coupler",
  messages: {
    speaker: "{name} : ",
    setting: "<path>{path}</path> ",
    "on-days": " ({days, plural, one {le} other {# jours, dès le}} <date>{first}</date>)",
    stopped: "Le <date>{date}</date>, {component} a arrêté la simulation : ",
    sequel: " {text}",
    text: "<label>{text}</label>",

    "wrong-value": "{rule}, mais vaut {given}.",
    "missing-value": "{rule}, mais manque.",
    "invalid-value": "n’est pas valable : {problem}",
    "must-be-number":
      "doit être un nombre {whole, select, true {entier } other {}}de {min} à {max}{hasUnit, select, true { (<unit>{unit}</unit>)} other {}}",
    "must-be-any-number": "doit être un nombre",
    "must-be-list": "doit être une liste de nombres, comme [1, 2, 3]",
    "must-be-table": "doit être une liste de paires [x, y], comme [[0, 1], [10, 0.5]]",
    "must-rise": "doit avoir des valeurs de x croissantes",
    "must-be-one-of": "doit être l’une des valeurs {options}",
    "must-be-switch": "doit valoir true ou false",
    "unknown-key": "est inconnu. {suggestion}",
    "source-symbol": "est le symbole de la source. Écrivez « {meant} ».",
    "did-you-mean": "Vouliez-vous dire « {nearest} » ?",
    "no-choices": "Il n’y a aucun choix possible.",
    "choose-from": "Choisissez parmi {choices}{more, plural, =0 {} one { et # autre} other { et # autres}}.",
  },
};
