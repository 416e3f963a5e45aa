import { installTableSystem } from '../calendar/systems.js';
import { chineseSystem } from '../calendar/systems/chinese.js';
import type { MonthData } from '../calendar/systems/month-table.js';

for (const type of ['chinese', 'dangi']) installTableSystem(type, type, (data: MonthData) => chineseSystem(type, data));
