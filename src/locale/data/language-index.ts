// Written from CLDR by data/output/language-index.ts. Do not edit it.

/** Every language that CLDR has data for, in a row for each first letter. A row has each second letter in upper case, followed by its third letters or `-` for none: `E-mw` in the row of b is `be`, `bem` and `bew`. */
export const LANGUAGE_ROWS = "A-B-F-GqK-M-N-nPcR-nS-atZ- A-lsE-mwzG-cnHoLotM-N-O-QiR-xS-sUaYn A-dChpE-bGgHorIcKbO-pS-wU-V-Y- A-vE-JeOiSbUaV-YoZ- BuE-L-N-O-S-T-U-Wo A-F-I-lO-R-rUrY- A-aD-EzL-N-SwU-zV- A-wE-I-NjR-SbT-U-Y- A-D-E-G-I-O-S-T-U- A-BoGoMcV- A-abjmCgDeEaknGpHqI-K-jL-nM-N-O-kPeS-bfhU-W-XvY- A-gB-G-IjKtLdMoN-O-RcT-gU-oyV-Zz AisDfErFeG-hoHnI-cK-L-N-iOhR-S-T-UasWwY-vZn AqB-D-sE-L-MgN-hO-QoR-SoUsV-Y-n C-KaM-R-S-a A-pCmI-sL-MsRgS-T- U-c AjHgIfM-N-O-fU-W-k A-hqtBpC-nD-hE-hsG-sHinI-dK-rL-MajnsN-O-Q-R-S-yT-U-zV-W-YrZl A-E-oG-H-I-gK-N-O-kPiR-vwS-T-WqYvZm G-K-NdR-Z- AiE-cI-MwO-Un A-elBpO- H-NrOg AvI-O-RlUe A-GhH-U-";

/** The codes that platforms send for another language's data, such as `iw`. The rest are in `table/aliases`. */
export const LANGUAGE_ALIASES: Readonly<Record<string, string>> = {
  "bh": "bho",
  "in": "id",
  "iw": "he",
  "ji": "yi",
  "jw": "jv",
  "mo": "ro",
  "sh": "sr-Latn",
  "tl": "fil",
  "tw": "ak",
  "ars": "ar-SA"
};

/** The locales in a language's less likely scripts, each with the regions that imply it. */
export const OTHER_SCRIPTS = " az-Arab-IQ-IR az-Cyrl-RU bal-Latn bm-Nkoo bs-Cyrl en-Dsrt en-Shaw ff-Adlm ha-Arab-CM-SD hi-Latn iu-Latn kaa-Latn kk-Arab-AF-CN-IR-MN kok-Latn ks-Deva ku-Arab-IQ-IR-LB kxv-Deva kxv-Orya kxv-Telu mn-Mong-CN mni-Mtei ms-Arab-CC pa-Arab-PK sat-Deva sd-Deva-IN shi-Latn sr-Latn-ME-RO-TR suz-Sunu uz-Arab-AF uz-Cyrl-CN vai-Latn yue-Hans-CN zh-Hant-AU-BN-GB-GF-HK-ID-MO-PA-PF-PH-SR-TH-TW-US-VN zh-Latn";

/** For each script, the languages and regional tags that imply it. Any other implies Latin. */
export const LIKELY_SCRIPTS: Readonly<Record<string, string>> = {
  "Cyrl": "ab ba be bg bua ce cu cv kaa kk ky mdf mk mn myv os ru sah sr tg tt tyv uk az-RU ku-AM ku-AZ ku-GE ku-TM ug-KZ ug-MN uz-CN",
  "Ethi": "am byn gez ti tig wal",
  "Arab": "apc ar bal bgn bqi ckb fa ks lrc mzn ps sd sdh skr trw ug ur az-IQ az-IR ha-CM ha-SD kk-AF kk-CN kk-IR kk-MN ku-IQ ku-IR ku-LB ky-CN ms-CC pa-PK tg-PK uz-AF",
  "Beng": "as bn mni",
  "Deva": "bgc bho brx doi hi kok mai mr ne raj sa suz xnr pi-IN sd-IN",
  "Tavt": "blt",
  "Tibt": "bo dz",
  "Cakm": "ccp",
  "Cher": "chr",
  "Copt": "cop",
  "Cans": "csw iu",
  "Thaa": "dv",
  "Grek": "el",
  "Gujr": "gu",
  "Hebr": "he yi",
  "Hmnp": "hnj mww",
  "Armn": "hy",
  "Yiii": "ii",
  "Jpan": "ja",
  "Geor": "ka lzz-GE",
  "Khmr": "km",
  "Knda": "kn",
  "Kore": "ko",
  "Laoo": "lo",
  "Mlym": "ml",
  "Mymr": "my shn pi-MM",
  "Nkoo": "nqo",
  "Orya": "or",
  "Osge": "osa",
  "Guru": "pa",
  "Rohg": "rhg",
  "Olck": "sat",
  "Tfng": "shi zgh",
  "Sinh": "si pi-LK",
  "Syrc": "syr",
  "Taml": "ta",
  "Telu": "te",
  "Thai": "th pi-TH",
  "Vaii": "vai",
  "Hant": "yue zh-AU zh-BN zh-GB zh-GF zh-HK zh-ID zh-MO zh-PA zh-PF zh-PH zh-SR zh-TH zh-TW zh-US zh-VN",
  "Hans": "zh yue-CN",
  "Latn": "ky-TR sr-ME sr-RO sr-TR",
  "Mong": "mn-CN"
};

/** The likely region of each language and script that has data for several. */
export const LIKELY_REGIONS = "aa-Latn-ET af-Latn-ZA ar-Arab-EG az-Arab-IR be-Cyrl-BY bgn-Arab-PK bn-Beng-BD bo-Tibt-CN ca-Latn-ES ccp-Cakm-BD ckb-Arab-IQ da-Latn-DK de-Latn-DE ee-Latn-GH el-Grek-GR en-Latn-US es-Latn-ES fa-Arab-IR ff-Latn-SN ff-Adlm-GN fo-Latn-FO fr-Latn-FR ga-Latn-IE gez-Ethi-ET gsw-Latn-CH ha-Latn-NG ha-Arab-NG hr-Latn-HR it-Latn-IT kk-Cyrl-KZ ko-Kore-KR kpe-Latn-LR ku-Latn-TR ku-Arab-IQ ln-Latn-CD lrc-Arab-IR mas-Latn-KE mn-Mong-CN ms-Latn-MY ms-Arab-MY nb-Latn-NO nds-Latn-DE ne-Deva-NP nl-Latn-NL oc-Latn-FR oka-Latn-CA om-Latn-ET os-Cyrl-GE pap-Latn-CW ps-Arab-AF pt-Latn-BR qu-Latn-PE rhg-Rohg-MM ro-Latn-RO ru-Cyrl-RU sdh-Arab-IR se-Latn-NO shn-Mymr-MM sma-Latn-SE smj-Latn-SE so-Latn-SO sq-Latn-AL sr-Cyrl-RS sr-Latn-RS ss-Latn-ZA st-Latn-ZA sv-Latn-SE sw-Latn-TZ syr-Syrc-IQ ta-Taml-IN teo-Latn-UG ti-Ethi-ET tn-Latn-ZA tr-Latn-TR ur-Arab-PK yo-Latn-NG yrl-Latn-BR yue-Hant-HK zh-Hans-CN zh-Hant-TW";

/** The locales that are the parents of other regions, with those regions. */
export const REGIONAL_PARENTS: Readonly<Record<string, string>> = {
  "en-Latn-001": "150 AG AI AU BB BM BS BW BZ CC CK CM CX CY DG DM ER FJ FK FM GB GD GG GH GI GM GS GY HK ID IE IL IM IN IO JE JM KE KI KN KY LC LR LS MG MO MS MT MU MV MW MY NA NF NG NR NU NZ PG PK PN PW RW SB SC SD SG SH SL SS SX SZ TC TK TO TT TV TZ UG VC VG VU WS ZA ZM ZW",
  "en-Latn-150": "AT BE CH CZ DE DK EE ES FI FR GE HU IT LT LV NL NO PL PT RO SE SI SK UA",
  "es-Latn-419": "AR BO BR BZ CL CO CR CU DO EC GT HN JP MX NI PA PE PR PY SV US UY VE",
  "pt-Latn-PT": "AO CH CV FR GQ GW LU MO MZ ST TL",
  "zh-Hant-HK": "MO"
};
