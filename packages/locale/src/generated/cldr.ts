// Written by `pnpm generate:locale-tables` from Unicode CLDR 48. © Unicode, Inc., Unicode License v3.

/** A parent locale, then those children that do not reach it by dropping a subtag. */
export const PARENTS: string =
  'en-001 en-150 en-ag en-ai en-au en-bb en-bm en-bs en-bw en-bz en-cc en-ck en-cm en-cx en-cy en-dg en-dm en-er ' +
  'en-fj en-fk en-fm en-gb en-gd en-gg en-gh en-gi en-gm en-gs en-gy en-hk en-id en-ie en-il en-im en-in en-io en' +
  '-je en-jm en-ke en-ki en-kn en-ky en-lc en-lr en-ls en-mg en-mo en-ms en-mt en-mu en-mv en-mw en-my en-na en-n' +
  'f en-ng en-nr en-nu en-nz en-pg en-pk en-pn en-pw en-rw en-sb en-sc en-sd en-sg en-sh en-sl en-ss en-sx en-sz ' +
  'en-tc en-tk en-to en-tt en-tv en-tz en-ug en-vc en-vg en-vu en-ws en-za en-zm en-zw,en-150 en-at en-be en-ch e' +
  'n-cz en-de en-dk en-ee en-es en-fi en-fr en-ge en-hu en-it en-lt en-lv en-nl en-no en-pl en-pt en-ro en-se en-' +
  'si en-sk en-ua,en-in hi-latn,es-419 es-ar es-bo es-br es-bz es-cl es-co es-cr es-cu es-do es-ec es-gt es-hn es' +
  '-jp es-mx es-ni es-pa es-pe es-pr es-py es-sv es-us es-uy es-ve,fr-ht ht,no nb nn no-no,pt-pt pt-ao pt-ch pt-c' +
  'v pt-fr pt-gq pt-gw pt-lu pt-mo pt-mz pt-st pt-tl,und az-arab az-cyrl bal-latn blt-latn bm-nkoo bs-cyrl byn-la' +
  'tn cu-glag dje-arab dyo-arab en-dsrt en-shaw ff-adlm ff-arab ha-arab iu-latn kaa-latn kk-arab kok-latn ks-deva' +
  ' ku-arab kxv-deva kxv-orya kxv-telu ky-arab ky-latn ml-arab mn-mong mni-mtei ms-arab pa-arab sat-deva sd-deva ' +
  'sd-khoj sd-sind shi-latn so-arab sr-latn sw-arab suz-sunu tg-arab ug-cyrl uz-arab uz-cyrl vai-latn wo-arab yo-' +
  'arab yue-hans zh-hant,zh-hant-hk zh-hant-mo';

/** A script, then the locales that imply it, among languages with several. */
export const SCRIPTS: string =
  'latn az bm bs dje dyo en ff ha ku kxv ky-tr ms pi so sr-me sr-ro sr-tr su sw uz wo yo,arab az-iq az-ir bal ha-' +
  'cm ha-sd kk-af kk-cn kk-ir kk-mn ks ku-iq ku-ir ku-lb ky-cn ms-cc pa-pk sd tg-pk ug uz-af,cyrl az-ru cu kaa kk' +
  ' ku-am ku-az ku-ge ku-tm ky mn sr tg ug-kz ug-mn uz-cn,tavt blt,ethi byn,deva hi kok pi-in sd-in suz,hmnp hnj ' +
  'mww,cans iu,mlym ml,mong mn-cn,beng mni,guru pa,sinh pi-lk,mymr pi-mm,thai pi-th,rohg rhg,olck sat,tfng shi,va' +
  'ii vai,hant yue zh-au zh-bn zh-gb zh-gf zh-hk zh-id zh-mo zh-pa zh-pf zh-ph zh-sr zh-th zh-tw zh-us zh-vn,hans' +
  ' yue-cn zh';

/** A language with any script, then its regions other than the likely one. */
export const LOCALES: string =
  'aaDJER ab afNA agq ak am an ann apc ar001AEBHDJDZEHERILIQJOKMKWLBLYMAMROMPSQASASDSOSSSYTDTNYE arn as asa ast a' +
  'z az-ArabIQTR az-Cyrl az-Latn ba bal bal-Arab bal-Latn bas be bem bew bez bg bgc bgnAEAFIROM bho blo blt bm bm' +
  '-Nkoo bnIN boIN bqi br brx bs bs-Cyrl bs-Latn bss bua byn caADFRIT cad cch ccpIN ce ceb cgg cho chr cic ckbIR ' +
  'co cop cs csw cu cv cy daGL dav deATBECHITLILU dje doi dsb dua dv dyo dz ebu eeTG elCY en001150AEAGAIASATAUBBB' +
  'EBIBMBSBWBZCACCCHCKCMCXCYCZDEDGDKDMEEERESFIFJFKFMFRGBGDGEGGGHGIGMGSGUGYHKHUIDIEILIMINIOITJEJMJPKEKIKNKYLCLRLSL' +
  'TLVMGMHMOMPMSMTMUMVMWMYNANFNGNLNONRNUNZPGPHPKPLPNPRPTPWRORWSBSCSDSESGSHSISKSLSSSXSZTCTKTOTTTVTZUAUGUMVCVGVIVUW' +
  'SZAZMZW en-Dsrt en-Shaw eo es419ARBOBRBZCLCOCRCUDOEAECGQGTHNICMXNIPAPEPHPRPYSVUSUYVE et eu ewo faAF ff ff-Adlm' +
  'BFCMGHGMGWLRMRNENGSLSN ff-LatnBFCMGHGMGNGWLRMRNENGSL fi fil foDK frBEBFBIBJBLCACDCFCGCHCICMDJDZGAGFGNGPGQHTKML' +
  'UMAMCMFMGMLMQMRMUNCNEPFPMRERWSCSNSYTDTGTNVUWFYT frr fur fy gaGB gaa gd gezER gl gn gswFRLI gu guz gv haGHNE ha' +
  '-ArabSD haw he hi hi-Latn hnj hnj-Hmnp hrBA hsb ht hu hy ia id ie ig ii io is itCHSMVA iu iu-Latn ja jbo jgo j' +
  'mc jv ka kaa kaa-Cyrl kaa-Latn kab kaj kam kcg kde kea kek ken kgp khq ki kk kk-Arab kk-Cyrl kkj kl kln km kn ' +
  'koCNKP kok kok-Deva kok-Latn kpeGN ks ks-Arab ks-Deva ksb ksf ksh ku ku-ArabIR ku-LatnIQSY kw kxv kxv-Deva kxv' +
  '-Latn kxv-Orya kxv-Telu ky la lag lb lg lij lkt lld lmo lnAOCFCG lo lrcIQ lt ltg lu luo luy lv lzz mai masTZ m' +
  'df mer mfe mg mgh mgo mhn mi mic mk ml mn mn-MongMN mni mni-Beng mni-Mtei moh mr msBNIDSG ms-ArabBN mt mua mus' +
  ' mww mww-Hmnp my myv mzn naq nbSJ nd ndsNL neIN nlAWBEBQCWSRSX nmg nn nnh no nqo nr nso nus nv ny nyn ocES oka' +
  'US omKE or osRU osa pa pa-Arab pa-Guru papAW pcm pi pi-Latn pis pl pms prg psPK ptAOCHCVGQGWLUMOMZPTSTTL quBOE' +
  'C quc raj rhg rhg-RohgBD rif rm rn roMD rof ruBYKGKZMDUA rw rwk sa sah saq sat sat-Deva sat-Olck sbp sc scn sd' +
  ' sd-Arab sd-Deva sdhIQ seFISE seh ses sg sgs shi shi-Latn shi-Tfng shnTH si sid sk skr sl smaNO smjNO smn sms ' +
  'sn soDJETKE sqMKXK sr sr-CyrlBAMEXK sr-LatnBAMEXK ssSZ ssy stLS su su-Latn suz suz-Deva suz-Sunu svAXFI swCDKE' +
  'UG syrSY szl taLKMYSG te teoKE tg th tiER tig tk tnBW to tok tpi trCY trv trw ts tt twq tyv tzm ug uk urIN uz ' +
  'uz-Arab uz-Cyrl uz-Latn vai vai-Latn vai-Vaii ve vec vi vmw vo vun wa wae wal wbp wo xh xnr xog yav yi yoBJ yr' +
  'lCOVE yue yue-Hans yue-HantCNMO za zgh zh zh-HansHKMOMYSG zh-HantHKMOMY zh-Latn zu';

/** ISO 639 codes of two and three letters: see `unpackCodes`. */
export const LANGUAGE_CODES: string =
  'ArBkEveFrKaMhNrgRaSmVaYmZe AkElGulHihIsMamNenOdReSos AtEheHaOsReSesUhuVhvYm AnEuVivZo EweLlNgOpoSspaTstUs AsFu' +
  'lInJijOaoRaYry AleDlaLgNrnUjVlv AuEbInOmoRvTatUnYeZer AnaDndEleGboIiKpkNdOdoSlTaUkuWheb ApnIyidVav AtGonIkJuaK' +
  'azLalMhmNanOrRauSasUrVomWcorYir AtBtzGugImNinOaoTitUbVav GlgHahIriKdLalNonOlRarSaTltYa AuBobDeEpGdoLdNoOrRblVa' +
  'vYa CiJiMrmRiSs AnIliLolSusTor Ue MohNunOnUsWkin AnCrdDndEmeGagInKlkLvMoNaOmQiRpSwTotUnVweWa AmElGkHaIrKukLglN' +
  'snOnRurSoTatWiYah GigKrRdZb EnIeOl AlnOl Ho IdOr AhaHoUl';

/** ISO 3166 codes of two and three letters: see `unpackCodes`. */
export const COUNTRY_CODES: string =
  'DndEreFgGtgIaLbMrmOgoQtaRgSmTutUsWbwXlaZe AihBrbDgdElFaGrHrIdiJenLmMuNrnOlQesRaShsTnVtWaYlrZlz AnCkDodFafGogHe' +
  'IvKokLhlMrNhnOlRiUbVpvWuwXrYpZe EuJiKnkMaOmZa CuEstGyHshRiSpTh InJiKlkMsmOroRa AbBrDrdEoFufGyHaIbLrlMbNinPlpQn' +
  'qRcSsgsTmUmWnbYuy KgMdNdRvTiUn DnErlLsrMnNdOtQrqRnSlTa EyMamOrPn EnGzHmIrMcomNaPprkRorWtYcymZaz AoBnCaIeKaRbrS' +
  'oTuUxVaYby ArCoDaEneFafGdgHlKdLiMrNgOacPnpQtqRtSrTltUsVdvWiXexYsZoz AmClErFkGaIcLdOrPlRuUiuZl Mn AnErFyfGngHlK' +
  'akLolMspmNcnRiSeTrtWlwYry At EuOuSsrbUsWa AuBlbCycDnEweGpHnIvnJmKvkLeMrNenOmRurSdTpVlvXmYrZwz CaDcdFatfGoHaJkK' +
  'lLsMkmNunOnRurToVuvWnZa AkrGaMiSaYryZb AtCtEnGbIrNmUt FlfSm  EmTmyt AfMbWe';
