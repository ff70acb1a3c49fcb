import { phrases, type Random, words } from './random.js';

/** Each category's name and two things it sells, from id 1. Category 59 has products but no row. */
export const CATEGORIES = phrases(`
  Rugby,Ball,Scrum Cap | Gridiron,Helmet,Cleat | Ballpark,Bat,Catcher's Mitt | Home Gym,Rower,Weight Bench
  Hoops,Backboard,Rebounder | Racquet Sports,Racquet,Court Shoe | Ice Rink,Skate,Stick | Field Games,Goal,Disc Set
  Road Running,Running Shoe,Racing Flat | Strength,Kettlebell,Power Rack | Training Aids,Jump Rope,Agility Ladder
  Ring & Mat,Sparring Glove,Heavy Bag | Electronics,Pulse Watch,Step Counter | Yoga,Mat,Bolster
  Walking,Walking Shoe,Insole | New Arrivals,Trainer,Slide | Team Kit,Jersey,Turf Cleat | Men's Wear,Fleece,Track Jacket
  Women's Wear,Legging,Wind Shell | Kids' Wear,Hoodie,Play Short | Base Layers,Thermal Top,Liner Sock
  Swimwear,Swim Short,Rash Guard | Junior Golf,Starter Set,Putter | Golf Shirts,Polo,Quarter Zip
  Golf Trousers,Trouser,Skort | Golf Outerwear,Rain Jacket,Vest | Accessories,Belt,Visor | Range Gear,Net,Hitting Mat
  Golf Basics,Tee Shirt,Sun Sleeve | Drivers & Woods,Driver,Fairway Wood | Irons & Wedges,Iron Set,Wedge
  Putters,Mallet Putter,Blade Putter | Bags & Carts,Stand Bag,Push Cart | Golf Shoes,Spiked Shoe,Spikeless Shoe
  Gloves & Grips,Glove,Grip Kit | Golf Balls,Tour Ball,Distance Ball | Electronics,Rangefinder,Swing Sensor
  Trail & Summit,Daypack,Trekking Pole | Cycling,Bike Helmet,Floor Pump | Accessories,Towel,Head Cover
  Pre-Owned,Hybrid,Chipper | Winter Sports,Snowshoe,Sled | Camping,Tent,Camp Stove | Archery,Bow,Target
  Angling,Rod Locker,Spinning Reel | Backyard Games,Lawn Game,Dart Board | Driveway Sports,Street Goal,Scooter
  Paddling,Kayak,Paddle Board | Pro Baseball,Fan Cap,Pennant | Pro Football,Fan Jersey,Tailgate Chair
  Pro Hockey,Fan Scarf,Replica Puck | Pro Basketball,Fan Tank,Wall Banner | College Teams,Crew Shirt,Blanket
  Pro Soccer,Home Shirt,Away Shirt | National Teams,Anthem Jacket,Flag | Tournament Shop,Match Ball,Poster
  Baseball Legends,Signed Photo,Retro Shirt | Football Legends,Signed Helmet,Retro Jersey
  Clearance,Gift Set,Mystery Box`).map((entry) => {
  const [name = '', ...goods] = entry.split(',');
  return { name, goods };
});

const BRANDS = phrases(`Altavo | Brisko | Corvane | Dunmarrow | Elk & Ember | Fjellrun | Gritline | Halvard | Ironquill
  Junco Peak | Kestwick | Lumora | Marlowick | Norvik | Oxbend | Pinefold | Quillon | Ridgemere | Stratos Nine | TorqFit
  Umberly | Vantora | Wrenfield | Yarrowby | Zephra | aeroKin`);
const WEARERS = ["Men's", "Women's", "Kids'", 'Youth', 'Adult', '', ''];
const LINES = words(
  'Apex Blaze Cirrus Drift Ember Flux Glide Halo Ion Jolt Kinetic Lumen Nova Orbit Pulse Surge Vector',
);
const GRADES = ['Pro', 'Elite', 'Classic', 'Lightweight', 'All-Weather', 'Performance', 'Tournament Edition', 'II', ''];

export function productName(random: Random, category: number, feature = ''): string {
  const parts = [BRANDS, [feature], WEARERS, LINES, GRADES, CATEGORIES[category - 1]!.goods];
  return parts
    .map((choices) => random.pick(choices))
    .filter(Boolean)
    .join(' ');
}
