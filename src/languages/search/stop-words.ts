/**
 * English stop words: articles, pronouns, auxiliaries, prepositions, conjunctions and fragments of contractions. Other
 * languages need no list, since words that most notes contain get a low weight anyway.
 */
export const STOP_WORDS = new Set(
  `a an the this that these those some any each every all both either neither such other another no not nor
  i me my mine myself we us our ours you your yours yourself he him his she her hers it its itself they them their theirs
  what which who whom whose when where why how whether there here
  am is are was were be been being do does did doing done have has had having
  can cannot could may might must shall should will would
  about above after against along among as at before below between by during for from in into of off on onto out over
  per since than through to toward towards under until up upon via with within without
  and or but if because although though while so then thus also yet else
  very too just only more most much many own same again
  s t ll re ve don doesn didn isn aren wasn weren hasn haven hadn couldn shouldn wouldn`.split(/\s+/),
);
