# What can be wrong with the text of a formula.

FORMULA_TOO_LONG:
  en: The formula has {length} characters. Shorten it to {most}.
  de: Die Formel hat {length} Zeichen. Kürzen Sie sie auf {most}.
FORMULA_TOO_LONG_WITH_SPACES:
  en: With spaces around its signs the formula has {length} characters. Shorten it to {most}.
  de: Mit Leerzeichen um die Rechenzeichen hat die Formel {length} Zeichen. Kürzen Sie sie auf {most}.
FORMULA_DIVISOR_AMBIGUOUS:
  en: This can be read as {dividend}/{divisor} × {factor} or as {dividend}/({divisor} × {factor}). Write the one you mean.
  de: Das kann {dividend}/{divisor} × {factor} oder {dividend}/({divisor} × {factor}) bedeuten. Schreiben Sie aus, was gemeint ist.
FORMULA_NAME_UNKNOWN:
  en: "'{name}' has no value. {hint}"
  de: Für „{name}“ ist kein Wert angegeben. {hint}
HINT_GIVE_VALUE:
  en: Give it one.
  de: Geben Sie einen an.
FORMULA_EMPTY:
  en: The formula is empty. Write one, such as 39,20 × (0,3 + 0,7 × L/L0).
  de: Die Formel ist leer. Geben Sie eine an, etwa 39,20 × (0,3 + 0,7 × L/L0).
FORMULA_ENDS_EARLY:
  en: The formula ends after '{last}'. Add the number or name that follows.
  de: Die Formel bricht nach „{last}“ ab. Ergänzen Sie die Zahl oder das Formelzeichen dahinter.
FORMULA_OPERAND_MISSING:
  en: A number, a name or a bracket must come before '{sign}'. Add it, or remove '{sign}'.
  de: Vor „{sign}“ fehlt eine Zahl, ein Formelzeichen oder eine Klammer. Ergänzen Sie das Fehlende, oder entfernen Sie „{sign}“.
FORMULA_FUNCTION_UNKNOWN:
  en: "'{name}' is not a function. {hint}"
  de: Die Funktion „{name}“ gibt es nicht. {hint}
FORMULA_LIST_WITHOUT_FUNCTION:
  en: These brackets hold a list. Put min, max, round or trunc before them, or remove the separator.
  de: In dieser Klammer stehen mehrere Werte. Schreiben Sie min, max, round oder trunc davor, oder entfernen Sie das Trennzeichen.
FORMULA_TOO_FEW_VALUES:
  en: "{function} takes two or more values, as in {function}(A; B). Separate them with ';': a comma between digits is a decimal comma."
  de: >-
    {function} braucht mindestens zwei Werte, etwa {function}(A; B). Trennen Sie sie mit „;“, denn ein Komma zwischen Ziffern gilt als Dezimalkomma.
FORMULA_ROUNDING_MALFORMED:
  en: >-
    {function} takes a value and a number of decimals from 0 to {most}, as in {function}(A; 2). Separate them with ';': a comma between digits is a
    decimal comma.
  de: >-
    {function} braucht einen Wert und eine Stellenzahl von 0 bis {most}, etwa {function}(A; 2). Trennen Sie beide mit „;“, denn ein Komma zwischen
    Ziffern gilt als Dezimalkomma.
FORMULA_BRACKET_UNCLOSED:
  en: The '{open}' at position {position} is not closed. Add '{close}'.
  de: Die Klammer „{open}“ an Position {position} wird nicht geschlossen. Ergänzen Sie „{close}“.
FORMULA_TOO_DEEP:
  en: The formula is nested more than {most} deep. Flatten it.
  de: Die Formel ist mehr als {most} Ebenen tief verschachtelt. Vereinfachen Sie sie.
FORMULA_BRACKET_UNOPENED:
  en: This '{close}' closes no bracket. Remove it, or add the opening one.
  de: Zu „{close}“ fehlt die öffnende Klammer. Ergänzen Sie diese, oder entfernen Sie „{close}“.
FORMULA_SEPARATOR_MISPLACED:
  en: "'{sign}' separates the arguments of min, max, round and trunc. Remove it, or the space after a decimal comma."
  de: „{sign}“ trennt nur die Werte von min, max, round und trunc. Entfernen Sie das Zeichen oder das Leerzeichen hinter einem Dezimalkomma.
FORMULA_EQUALS_MISPLACED:
  en: "'=' may only follow a name at the start, as in AP = …. Remove it."
  de: „=“ darf nur am Anfang hinter einem Formelzeichen stehen, wie in AP = …. Entfernen Sie es.
FORMULA_SIGN_MISSING:
  en: A sign is missing between '{before}' and '{after}'. Add +, −, × or /, and leave out units.
  de: Zwischen „{before}“ und „{after}“ fehlt ein Rechenzeichen. Ergänzen Sie +, −, × oder /, und lassen Sie Einheiten weg.
FORMULA_NUMBER_AMBIGUOUS:
  en: "'{written}' can be read as {whole} or as {fraction}, because other numbers here have decimal commas. Write the one you mean."
  de: „{written}“ kann {whole} oder {fraction} bedeuten, weil andere Zahlen der Formel ein Dezimalkomma haben. Schreiben Sie, was gemeint ist.
FORMULA_NUMBER_MALFORMED:
  en: "'{written}' is not a number. Write it like 2988,66 or 2988.66, and separate arguments with ';'."
  de: „{written}“ ist keine Zahl. Schreiben Sie etwa 2988,66, und trennen Sie die Werte einer Funktion mit „;“.
FORMULA_NUMBER_TOO_LONG:
  en: "'{written}' is too long. A number has at most 15 digits before the decimal sign and 12 after it."
  de: „{written}“ ist zu lang. Eine Zahl hat höchstens 15 Stellen vor und 12 nach dem Komma.
FORMULA_DECIMAL_SIGN_MISPLACED:
  en: "'{sign}' is not between two digits. Write 0{sign}5 for a half, and separate arguments with ';'."
  de: „{sign}“ steht nicht zwischen zwei Ziffern. Schreiben Sie 0{sign}5 für ein Halb, und trennen Sie die Werte einer Funktion mit „;“.
FORMULA_CHARACTER_UNPRINTABLE:
  en: This character has no meaning in a formula. Use numbers, names, + − × / ^, brackets, min, max, round and trunc, and leave out units.
  de: >-
    Dieses Zeichen hat in einer Formel keine Bedeutung. Verwenden Sie Zahlen, Formelzeichen, + − × /, Klammern, min, max, round und trunc, und
    lassen Sie Einheiten weg.
FORMULA_CHARACTER_UNKNOWN:
  en: "'{sign}' has no meaning in a formula. Use numbers, names, + − × /, brackets, min, max, round and trunc, and leave out units."
  de: >-
    „{sign}“ hat in einer Formel keine Bedeutung. Verwenden Sie Zahlen, Formelzeichen, + − × / ^, Klammern, min, max, round und trunc, und lassen
    Sie Einheiten weg.
EXPONENT_NOT_WHOLE:
  en: The exponent {exponent} must be a whole number of at most {most}, so that the price stays exact.
  de: Die Hochzahl {exponent} muss eine ganze Zahl bis {most} sein, damit der Preis exakt bleibt.
