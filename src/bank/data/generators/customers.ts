import type { Row } from '../../../grader/types.js';
import { FIRST_NAMES, LAST_NAMES } from './names.js';
import { phrases, Random, range, words } from './random.js';

export const CUSTOMER_COUNT = 12_435;
const PADDED_STREETS = 97;
const MASK = 'XXXXXXXXX';

/** City, state, zip code and the number of customers there. */
const TOWNS = phrases(`
  Caguas,PR,00725,4584 | Bayamon,PR,00957,94 | San Juan,PR,00926,93 | Los Angeles,CA,90044,224 | San Diego,CA,92105,104
  San Jose,CA,95111,99 | Sacramento,CA,95823,98 | Fresno,CA,93722,97 | Oakland,CA,94601,96 | Long Beach,CA,90805,95
  Anaheim,CA,92804,94 | Riverside,CA,92503,93 | Stockton,CA,95206,92 | Bakersfield,CA,93307,91 | Modesto,CA,95355,90
  Oxnard,CA,93033,89 | Fontana,CA,92335,88 | Salinas,CA,93905,87 | Pomona,CA,91766,86 | Hayward,CA,94544,85
  Escondido,CA,92027,84 | San Marcos,CA,92069,83 | Lancaster,CA,93535,82 | Napa,CA,94558,30 | Chico,CA,95926,25
  Brooklyn,NY,11212,225 | New York,NY,10025,120 | Bronx,NY,10467,105 | Buffalo,NY,14215,88 | Yonkers,NY,10701,84
  Albany,NY,12203,79 | Ithaca,NY,14850,74 | Houston,TX,77084,101 | Dallas,TX,75217,97 | San Antonio,TX,78207,96
  El Paso,TX,79936,93 | Austin,TX,78745,88 | Laredo,TX,78046,83 | Brownsville,TX,78521,77 | Chicago,IL,60629,274
  Aurora,IL,60505,91 | Elgin,IL,60120,82 | Cicero,IL,60804,76 | Miami,FL,33186,100 | Tampa,FL,33624,95
  Orlando,FL,32822,92 | Hialeah,FL,33012,87 | Columbus,OH,43229,98 | Cleveland,OH,44102,92 | Toledo,OH,43615,86
  Philadelphia,PA,19120,105 | Pittsburgh,PA,15221,81 | Lancaster,PA,17603,75 | Detroit,MI,48228,97 | Troy,MI,48085,81
  Ann Arbor,MI,48103,76 | Passaic,NJ,07055,79 | Jersey City,NJ,07305,72 | Newark,NJ,07104,68 | Phoenix,AZ,85033,79
  Tucson,AZ,85706,70 | Mesa,AZ,85204,64 | Atlanta,GA,30318,90 | Marietta,GA,30062,79 | Baltimore,MD,21215,89
  Silver Spring,MD,20904,75 | Charlotte,NC,28205,81 | Raleigh,NC,27610,69 | Richmond,VA,23223,72 | Norfolk,VA,23503,64
  Denver,CO,80219,66 | Aurora,CO,80013,56 | Portland,OR,97206,68 | Salem,OR,97301,51 | Lawrence,MA,01841,60
  Quincy,MA,02169,53 | Memphis,TN,38109,58 | Nashville,TN,37211,46 | Las Vegas,NV,89110,103 | Saint Louis,MO,63116,92
  Honolulu,HI,96817,87 | Albuquerque,NM,87111,73 | Bristol,CT,06010,73 | Seattle,WA,98115,72 | Provo,UT,84604,69
  Milwaukee,WI,53215,64 | New Orleans,LA,70117,63 | Washington,DC,20011,42 | Columbia,SC,29223,41 | Carmel,IN,46032,40
  Saint Paul,MN,55106,39 | Louisville,KY,40214,35 | Wichita,KS,67212,29 | Newark,DE,19711,23 | Tulsa,OK,74133,19
  Wheeling,WV,26003,16 | Cranston,RI,02920,15 | Fargo,ND,58103,14 | Conway,AR,72032,12 | Boise,ID,83704,9
  Billings,MT,59102,7 | Dubuque,IA,52001,5 | Mobile,AL,36695,3`).map((town) => town.split(','));

const STREET_STARTS = words('Amber Birch Cedar Copper Dusty Fern Granite Hazel Juniper Maple Misty Otter Quiet Willow');
const STREET_MIDDLES = words('Brook Creek Field Grove Harbor Hill Lake Meadow Orchard Ridge Spring Valley');
const STREET_ENDS = words('Avenue Court Crossing Drive Lane Parkway Place Road Row Street Terrace Trail Way');

export function customers(): Row[] {
  const random = new Random(12_435);
  const towns = random.deal(TOWNS.map((town) => [town.slice(0, 3), Number(town[3])]));
  const padded = new Set([5, ...random.shuffled(range(6, CUSTOMER_COUNT)).slice(0, PADDED_STREETS - 1)]);
  return towns.map((town, index) => {
    const street = [random.int(1, 9999), ...[STREET_STARTS, STREET_MIDDLES, STREET_ENDS].map((it) => random.pick(it))];
    return [
      index + 1,
      random.chance(0.38) ? 'Mary' : random.pickSkewed(FIRST_NAMES),
      random.chance(0.37) ? 'Smith' : random.pickSkewed(LAST_NAMES),
      MASK,
      MASK,
      street.join(' ') + (padded.has(index + 1) ? ' ' : ''),
      ...town,
    ];
  });
}
