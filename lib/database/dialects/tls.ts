import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { SecureContextOptions } from 'node:tls'
import { messageOf } from '../../support/errors'
import { badUrl } from './failures'

/** From no TLS, through TLS if the server offers it, to TLS with each further check. */
export type TlsMode = 'disable' | 'prefer' | 'no-verify' | 'verify-ca' | 'verify-full'

/** What a URL asks for. */
export interface Tls {
  readonly mode: TlsMode
  /** Paths. `pfx` is a client's certificate and key in one PKCS#12 file. */
  readonly files: Partial<Record<'ca' | 'cert' | 'key' | 'pfx', string>>
  readonly passphrase?: string
}

/** Other clients disagree on whether `require` checks the certificate, so it is settled later. */
type Wish = TlsMode | 'require'

const MODES: Record<string, Wish> = {
  disable: 'disable',
  disabled: 'disable',
  allow: 'prefer',
  prefer: 'prefer',
  preferred: 'prefer',
  require: 'require',
  required: 'require',
  noverify: 'no-verify',
  skipverify: 'no-verify',
  verifyca: 'verify-ca',
  verifyfull: 'verify-full',
  verifyidentity: 'verify-full',
}
const flag = (on: Wish, off?: Wish): Record<string, Wish | undefined> => ({
  true: on,
  1: on,
  false: off,
  0: off,
})

/** The parameters of libpq, MySQL's clients, JDBC, Go and Prisma, without case, "-" or "_". */
const SWITCHES: Record<string, Record<string, Wish | undefined>> = {
  sslmode: MODES,
  ssl: { ...MODES, ...flag('verify-full', 'disable') },
  tls: { ...MODES, ...flag('verify-full', 'disable') },
  usessl: flag('require', 'disable'),
  requiressl: flag('require'),
  verifyservercertificate: flag('verify-ca'),
  sslaccept: { strict: 'verify-full', acceptinvalidcerts: 'no-verify' },
}
const TEXTS: Record<string, keyof Tls['files'] | 'passphrase'> = {
  sslrootcert: 'ca',
  sslca: 'ca',
  sslcert: 'cert',
  sslkey: 'key',
  sslidentity: 'pfx',
  sslpassword: 'passphrase',
}
/** Where several parameters speak, the last of these wins. */
const PRECEDENCE = ['prefer', 'require', 'no-verify', 'verify-ca', 'verify-full'] as const

/** Takes the TLS parameters out of a URL's. Gives nothing if it has none. */
export function takeTls(kind: 'postgres' | 'mysql', parameters: URLSearchParams): Tls | undefined {
  // pg has always checked the certificate for `prefer` and `require`, unless told to be like libpq.
  const isStrict = kind === 'postgres' && parameters.get('uselibpqcompat') !== 'true'
  const wishes = new Set<Wish | undefined>()
  const texts: Tls['files'] & { passphrase?: string } = {}
  for (const [name, value] of [...parameters]) {
    if (!/ssl|tls|cert/i.test(name)) continue
    parameters.delete(name)
    const [key, word] = [plain(name), plain(value)]
    if (Object.hasOwn(TEXTS, key)) texts[TEXTS[key]!] = value || undefined
    else if (!Object.hasOwn(SWITCHES, key)) throw unknownTls(`the TLS parameter "${name}"`)
    else if (Object.hasOwn(SWITCHES[key]!, word)) wishes.add(SWITCHES[key]![word])
    else throw unknownTls(`a value for "${name}"`)
  }
  const { passphrase, ...files } = texts
  // In Prisma's URLs, `sslcert` is the authority's certificate. A client's comes with a key.
  if (files.cert && !files.key && !files.ca) [files.ca, files.cert] = [files.cert, undefined]
  if (files.ca === 'system') {
    files.ca = undefined
    wishes.add('verify-full')
  }
  const wish = PRECEDENCE.findLast((each) => wishes.has(each))
  if (wishes.has('disable')) {
    if (wish) throw badUrl('turns TLS both off and on. Keep only its sslmode.')
    return { mode: 'disable', files: {} }
  }
  if (!wish && !Object.values(files).some(Boolean)) return undefined
  return { mode: modeOf(wish, isStrict, !!files.ca), files, passphrase }
}

/** The options for Node's TLS, with the files read. */
export function tlsOptions({
  mode,
  files,
  passphrase,
}: Tls): SecureContextOptions & { rejectUnauthorized: boolean } {
  const read = Object.entries(files).flatMap(([option, path]) => {
    try {
      return path ? [[option, readFileSync(path)] as const] : []
    } catch (cause) {
      const reason = (cause as NodeJS.ErrnoException).code ?? messageOf(cause)
      throw badUrl(`names a file for TLS that cannot be read (${reason}): ${resolve(path)}`)
    }
  })
  return { ...Object.fromEntries(read), passphrase, rejectUnauthorized: mode.startsWith('verify') }
}

/** What to do about a failure to connect. */
export function connectionAdvice(error: unknown): string {
  const message = messageOf(error)
  if (/does not match certificate/i.test(message)) {
    return 'Use the host name that its certificate has, or sslmode=verify-ca to accept any name.'
  }
  if (/self.signed|unable to (verify|get).*certificate/i.test(message)) {
    return (
      'Its certificate is from no authority that Node trusts. Add sslrootcert=<file> to the URL, ' +
      "with the authority's certificate, or use sslmode=no-verify to encrypt without the check."
    )
  }
  if (/certificate (has expired|is not yet valid)/i.test(message)) {
    return "Renew the server's certificate, or check this machine's clock."
  }
  if (/does not support (SSL|secure)/i.test(message)) {
    return 'Turn TLS on in the server, or use sslmode=disable to connect without it.'
  }
  if (/no encryption|SSL off|insecure (transport|connection)|SSL.* required/i.test(message)) {
    return 'It may accept only TLS. Add sslmode=verify-full to the URL.'
  }
  return 'Check that it is running, and check the URL.'
}

function modeOf(wish: Wish | undefined, isStrict: boolean, hasAuthority: boolean): TlsMode {
  if (wish === 'no-verify' || wish === 'verify-full') return wish
  // A public authority signs for anybody, so its word means nothing without the name.
  if (wish === 'verify-ca') return hasAuthority ? wish : 'verify-full'
  if (isStrict) return 'verify-full'
  if (hasAuthority) return 'verify-ca'
  return wish === 'prefer' ? wish : 'no-verify'
}

function plain(text: string): string {
  return text.toLowerCase().replace(/[-_]/g, '')
}

function unknownTls(what: string): Error {
  return badUrl(
    `has ${what} that Bindery does not know. Use sslmode (disable, no-verify, verify-ca or ` +
      'verify-full), sslrootcert, sslcert and sslkey.',
  )
}
