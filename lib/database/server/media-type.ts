export const JSON_TYPE = 'application/json; charset=utf-8'
/** Under this type, a request that did not start to run gets status 400 in place of 200. */
export const GRAPHQL_TYPE = 'application/graphql-response+json; charset=utf-8'

/** The type to answer with. Plain JSON wins a tie, since clients that list both have always had it. */
export function replyTypeFor(accept: string | undefined): string {
  if (!accept || !/graphql-response/i.test(accept)) return JSON_TYPE
  const weights = new Map(accept.toLowerCase().split(',').map(weighed))
  const ofJson =
    weights.get('application/json') ?? weights.get('application/*') ?? weights.get('*/*')
  const ofGraphql = weights.get('application/graphql-response+json') ?? 0
  return ofGraphql > (ofJson ?? 0) ? GRAPHQL_TYPE : JSON_TYPE
}

function weighed(range: string): [type: string, weight: number] {
  const weight = /;\s*q=([\d.]+)/.exec(range)?.[1]
  return [range.split(';')[0]!.trim(), Number(weight ?? 1)]
}
