export { addFragmentToInfo, subInfo } from './derived'
export { buildInfo } from './detached'
export type { InfoOrSelection } from './detached'
export { callerOf, isFromClient, placeOf } from './origin'
