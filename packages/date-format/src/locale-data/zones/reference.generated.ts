// Written by `pnpm generate:locale-tables` from Unicode CLDR 48. © Unicode, Inc., Unicode License v3.

/** A region, then the zones that their shared names stand for there. */
export const REFERENCE_ZONES: string =
  'AD Europe/Andorra,AG America/Antigua,AI America/Anguilla,AL Europe/Tirane,AO Africa/Luanda,AQ Antarctica/McMur' +
  'do,AT Europe/Vienna,AW America/Aruba,AX Europe/Mariehamn,BA Europe/Sarajevo,BB America/Barbados,BE Europe/Brus' +
  'sels,BF Africa/Ouagadougou,BG Europe/Sofia,BH Asia/Bahrain,BI Africa/Bujumbura,BJ Africa/Porto-Novo,BM Atlanti' +
  'c/Bermuda,BQ America/Kralendijk,BS America/Nassau,BW Africa/Gaborone,BZ America/Belize,CA America/Winnipeg Ame' +
  'rica/Toronto America/Edmonton America/Vancouver,CD Africa/Lubumbashi Africa/Kinshasa,CF Africa/Bangui,CG Afric' +
  'a/Brazzaville,CH Europe/Zurich,CI Africa/Abidjan,CM Africa/Douala,CR America/Costa_Rica,CW America/Curacao,CY ' +
  'Asia/Nicosia,CZ Europe/Prague,DE Europe/Berlin,DJ Africa/Djibouti,DK Europe/Copenhagen,DM America/Dominica,EG ' +
  'Africa/Cairo,ER Africa/Asmara,ES Europe/Madrid,ET Africa/Addis_Ababa,FI Europe/Helsinki,FO Atlantic/Faroe,GA A' +
  'frica/Libreville,GB Europe/London,GD America/Grenada,GH Africa/Accra,GI Europe/Gibraltar,GL America/Thule,GM A' +
  'frica/Banjul,GN Africa/Conakry,GP America/Guadeloupe,GQ Africa/Malabo,GR Europe/Athens,GT America/Guatemala,GU' +
  ' Pacific/Guam,HN America/Tegucigalpa,HR Europe/Zagreb,HT America/Port-au-Prince,HU Europe/Budapest,IE Europe/D' +
  'ublin,IQ Asia/Baghdad,IT Europe/Rome,JM America/Jamaica,KH Asia/Phnom_Penh,KM Indian/Comoro,KN America/St_Kitt' +
  's,KW Asia/Kuwait,KY America/Cayman,LA Asia/Vientiane,LB Asia/Beirut,LC America/St_Lucia,LI Europe/Vaduz,LK Asi' +
  'a/Colombo,LS Africa/Maseru,LU Europe/Luxembourg,MC Europe/Monaco,ME Europe/Podgorica,MF America/Marigot,MG Ind' +
  'ian/Antananarivo,MK Europe/Skopje,ML Africa/Bamako,MQ America/Martinique,MR Africa/Nouakchott,MS America/Monts' +
  'errat,MT Europe/Malta,MW Africa/Blantyre,MX America/Mexico_City America/Tijuana,NE Africa/Niamey,NL Europe/Ams' +
  'terdam,NO Europe/Oslo,OM Asia/Muscat,PA America/Panama,PL Europe/Warsaw,PR America/Puerto_Rico,QA Asia/Qatar,R' +
  'S Europe/Belgrade,RW Africa/Kigali,SE Europe/Stockholm,SH Atlantic/St_Helena,SI Europe/Ljubljana,SJ Arctic/Lon' +
  'gyearbyen,SK Europe/Bratislava,SL Africa/Freetown,SM Europe/San_Marino,SN Africa/Dakar,SO Africa/Mogadishu,SV ' +
  'America/El_Salvador,SX America/Lower_Princes,SZ Africa/Mbabane,TD Africa/Ndjamena,TG Africa/Lome,TN Africa/Tun' +
  'is,TT America/Port_of_Spain,TZ Africa/Dar_es_Salaam,UG Africa/Kampala,VA Europe/Vatican,VC America/St_Vincent,' +
  'VG America/Tortola,VI America/St_Thomas,XK Europe/Belgrade,YE Asia/Aden,YT Indian/Mayotte,ZM Africa/Lusaka,ZW ' +
  'Africa/Harare';
