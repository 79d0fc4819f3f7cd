/**
 * The plurals that Prisma 1 gave to type names. Clients have them in their queries, so the odd ones
 * (`Todo` gives `Todoes`, `Person` gives `Persons`) must stay as they are.
 */

/** Words that English leaves alone in the plural. They get the regular ending here. */
const UNCHANGING =
  endingIn(`bison bream carp chassis cod deer djinn eland elk fish flounder graffiti
  homework mackerel salmon sheep sugar swine trout tuna whiting wildebeest pox`)

/** Pairs of an ending and its replacement. The first that matches applies. */
const RULES: readonly (readonly [RegExp, string])[] = [
  [/([cC]hild)$/, '$1ren'],
  [/([eE]phemeri)s$/, '$1des'],
  [/([mM]ytho)s$/, '$1i'],
  [/([sS]oliloqu)y$/, '$1ies'],
  [/([gG]en)us$/, '$1era'],
  [/([qQ]uiz)$/, '$1zes'],
  [/([mM]ongoose|[tT]rilby|[hH]uman)$/, '$1s'],
  [/man$/i, 'men'],
  [/([lm])ouse$/i, '$1ice'],
  [/tooth$/i, 'teeth'],
  [/goose$/i, 'geese'],
  [/foot$/i, 'feet'],
  [/zoon$/i, 'zoa'],
  [/([csx])is$/i, '$1es'],
  [endingIn('cod mur sil', 'ex'), '$1ices'],
  [endingIn('hel rad', 'ix'), '$1ices'],
  [endingIn('agend bacteri candelabr dat desiderat errat extrem ov strat', 'um'), '$1a'],
  [
    endingIn('apheli asyndet criteri hyperbat noumen organ periheli phenomen prolegomen', 'on'),
    '$1a',
  ],
  [endingIn('alg alumn person vertebr', 'a'), '$1ae'],
  [endingIn('alumn alveol bacill bronch loc menisc nucle stimul thesaur', 'us'), '$1i'],
  [/([cs]h|[xz])$/i, '$1es'],
  [
    endingIn(`aegis alias asbestos atlas bathos bias caddis cannabis canvas chaos clitoris cosmos dais
      digitalis epidermis ethos gas glottis ibis iris lens mantis marquis pathos pelvis polis
      rhinoceros sassafras trellis us`),
    '$1es',
  ],
  [/ss$/i, 'sses'],
  [/([aeo]l|[^d]ea|ar)f$/i, '$1ves'],
  [/([lnw]i)fe$/i, '$1ves'],
  [/([aeiou])y$/i, '$1ys'],
  [/y$/i, 'ies'],
  [
    endingIn(
      `albin alt archipelag armadill aut bass cant casin command crescend ditt dynam embry fiasc
      generalissim ghett guan infern jumb ling lumbag macr magnet manifest medic octav phot pian pr
      quart rhin sol sopran styl temp virtuos zer`,
      'o',
    ),
    '$1os',
  ],
  [/([aeiou])o$/i, '$1os'],
  [/o$/i, 'oes'],
  [/ulum/i, 'ula'],
  [/s$/i, 'ses'],
]

export function plural(name: string): string {
  const rule = UNCHANGING.test(name) ? undefined : RULES.find(([ending]) => ending.test(name))
  if (rule) return name.replace(...rule)
  return name + (name.endsWith('s') ? 'es' : 's')
}

/** Matches a name that ends in one of `stems` and then `ending`, and captures the stem. */
function endingIn(stems: string, ending = ''): RegExp {
  return new RegExp(`(${stems.split(/\s+/).join('|')})${ending}$`, 'i')
}
