/** Locales, each with the currency of its region. */
export const LOCALES = `
af-ZA:ZAR am-ET:ETB ar-AE:AED ar-BH:BHD ar-DZ:DZD ar-EG:EGP ar-IQ:IQD ar-JO:JOD ar-KW:KWD ar-LB:LBP
ar-LY:LYD ar-MA:MAD ar-MR:MRU ar-OM:OMR ar-QA:QAR ar-SA:SAR ar-SD:SDG ar-SY:SYP ar-TN:TND ar-YE:YER
as-IN:INR az-AZ:AZN be-BY:BYN bg-BG:BGN bn-BD:BDT bs-BA:BAM ca-ES:EUR cs-CZ:CZK cy-GB:GBP da-DK:DKK
de-CH:CHF de-DE:EUR dz-BT:BTN el-GR:EUR en-AU:AUD en-CA:CAD en-GB:GBP en-GH:GHS en-IN:INR en-KE:KES
en-NG:NGN en-PH:PHP en-US:USD en-ZA:ZAR es-AR:ARS es-CL:CLP es-CO:COP es-CR:CRC es-ES:EUR es-MX:MXN
es-PE:PEN es-PY:PYG et-EE:EUR eu-ES:EUR fa-AF:AFN fa-IR:IRR fi-FI:EUR fil-PH:PHP fr-CA:CAD fr-CH:CHF
fr-FR:EUR fr-SN:XOF ga-IE:EUR gu-IN:INR ha-NG:NGN he-IL:ILS hi-IN:INR hr-HR:EUR hu-HU:HUF hy-AM:AMD
id-ID:IDR ig-NG:NGN is-IS:ISK it-IT:EUR ja-JP:JPY ka-GE:GEL kk-KZ:KZT km-KH:KHR kn-IN:INR ko-KR:KRW
ky-KG:KGS lo-LA:LAK lt-LT:EUR lv-LV:EUR mk-MK:MKD ml-IN:INR mn-MN:MNT mr-IN:INR ms-MY:MYR mt-MT:EUR
my-MM:MMK nb-NO:NOK ne-NP:NPR nl-NL:EUR pa-IN:INR pl-PL:PLN ps-AF:AFN pt-BR:BRL pt-CV:CVE pt-PT:EUR
ro-RO:RON ru-RU:RUB si-LK:LKR sk-SK:EUR sl-SI:EUR so-SO:SOS sq-AL:ALL sr-RS:RSD sv-SE:SEK sw-TZ:TZS
ta-IN:INR te-IN:INR tg-TJ:TJS th-TH:THB tk-TM:TMT tr-TR:TRY uk-UA:UAH ur-PK:PKR uz-UZ:UZS vi-VN:VND
yo-NG:NGN zh-CN:CNY zh-HK:HKD zh-TW:TWD zu-ZA:ZAR
`
  .trim()
  .split(/\s/)
  .map((entry) => entry.split(':'));
