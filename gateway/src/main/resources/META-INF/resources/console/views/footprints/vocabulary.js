/** The API's accepted values that the footprint's forms offer. */
export const PARTS = ['forestCarbonGap', 'productStorage', 'landUseChange', 'fossil'];
export const FOREST_TYPES = ['norway-spruce', 'douglas-fir', 'loblolly-pine'];
export const ORIGINS = ['managed-forest', 'cleared-forest', 'recycled', 'waste'];
export const ENDS_OF_LIFE = ['incineration', 'recycling', 'landfill-wood', 'landfill-paper', 'unknown'];
export const CATEGORIES = [
  'building-materials',
  'other-building-material',
  'structural-support-materials',
  'furnishing',
  'packing-materials',
  'long-life-paper',
  'short-life-paper',
  'energy',
];
export const DECLARED_UNITS = [
  'piece',
  'kg',
  't',
  'lb',
  'short-ton',
  'm',
  'ft',
  'm2',
  'ft2',
  'L',
  'm3',
  'ft3',
  'kWh',
  'MJ',
];
export const MASS_UNITS = ['kg', 'g', 't', 'lb', 'short-ton'];
export const CO2E_UNITS = ['kgCO2e', 'gCO2e', 'tCO2e', 'lbCO2e'];
