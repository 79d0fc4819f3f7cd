export { Collector, responseKey, sameNodes } from '../support/selection/collect'
export type { Use } from '../support/selection/collect'
