# A file that is not Unicode does not say which code page it is in. The right one gives words whose
# letters one language uses together, and in the places where it uses them.
#
# The first page wins a draw, after the usual page of the user's language.
pages: [cp1252, cp1250, iso8859_2, cp1254, cp1257, cp1251, cp1253, mac_roman, mac_latin2, cp850, cp852]

# For each language, a pattern that matches each of its accented letters in a lower-case word.
# V stands for a vowel.
vowels: aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýąęěůőűăāēīūėįųı
alphabets:
  polish: '[ąęóśźż]|ł(?=V)|(?<=V)ł|ń(?!V)|(?<=[a-zóąęś])ć(?!V)|^ćw'
  czech: '[áéíóúäôšžťďňľ]|ý$|(?<=[bvms])ý|[čř](?=V)|(?<=V)[čř]|(?<=[bdfmnptv])ě|(?<!^)ů'
  hungarian: '[áéíóúöüőű]'
  croatian: '[šžđ]|[čć](?=V)|(?<=V)[čć]|^čr'
  romanian: '[âîşţșț]|ă(?![oe])'
  german: '[äöüé]|(?<=V)ß'
  french: '[éâîôûëï]|(?<=^[a-z])’|(?<!V)è|ê(?=que|[nmt]|$)|(?<=[iu])è|(?<!^)[àù]$|ç(?=[aou])|œ'
  spanish: '[áéíóúü]|(?<=V)ñ(?=V)'
  catalan: '[àòéíóúïüç]|(?<!V)è'
  portuguese: '[áéíóúâôà]|ê(?=s$|n|a$|$)|ã(?=[oe]|$)|õ(?=e)|ç(?=[aouãõ])'
  italian: '[àìòùé]$|(?<!V)è$'
  nordic: '[äöé]|(?<!V)[åøæ]'
  icelandic: '[áéíóúö]|(?<!V)æ|^þ|(?<=[a-záéíóúýö])ð(?=[aiurnm]|$)'
  turkish: '[çıöşüİâ\u0307]|(?<=V)ğ'
  estonian: '[äöüšž]|õ(?!$)'
  lithuanian: '[ąęėįųūšž]|č(?=V)|(?<=V)č'
  latvian: '[āēīūģķļņšž]|č(?=V)|(?<=V)č'
  cyrillic: '^[а-яёєіїґўђјљњћџ]{2,}$'
  greek: '^[α-ωάέήίόύώϊϋΐΰ]{2,}$'
  units: '(?<=[ms])[²³](?![a-z])|^µ(?=[a-z]{1,3}$)|^°(?=[cfk]?$)|·|^[±×÷–²³]$'
