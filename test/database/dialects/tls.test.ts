import { join } from 'node:path'
import { inspect } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { connect } from '../../../lib/database/dialects'
import { parseUrl } from '../../../lib/database/dialects/url'
import { connectTo, describeServers, freshUrl } from '../../support/databases'
import { relayTo, withParameters } from './relay'

const CERTIFICATES = process.env.TEST_CERTIFICATES

describe('TLS parameters', () => {
  test.each([
    ['mysql', '', undefined],
    ['mysql', 'ssl-mode=DISABLED', 'disable'],
    ['mysql', 'useSSL=false&verifyServerCertificate=false', 'disable'],
    ['mysql', 'tls=preferred', 'prefer'],
    ['mysql', 'ssl-mode=REQUIRED', 'no-verify'],
    ['mysql', 'sslaccept=accept_invalid_certs&sslcert=ca.pem', 'no-verify'],
    ['mysql', 'useSSL=true&requireSSL=true', 'no-verify'],
    ['mysql', 'ssl-mode=REQUIRED&ssl-ca=ca.pem', 'verify-ca'],
    ['mysql', 'sslcert=ca.pem', 'verify-ca'],
    ['mysql', 'ssl-mode=VERIFY_CA', 'verify-full'],
    ['mysql', 'sslMode=VERIFY_IDENTITY', 'verify-full'],
    ['mysql', 'sslaccept=strict', 'verify-full'],
    ['mysql', 'ssl=true', 'verify-full'],
    ['postgres', 'sslmode=require', 'verify-full'],
    ['postgres', 'sslmode=prefer', 'verify-full'],
    ['postgres', 'sslrootcert=system', 'verify-full'],
    ['postgres', 'sslmode=require&uselibpqcompat=true', 'no-verify'],
    ['postgres', 'sslmode=require&sslaccept=accept_invalid_certs', 'no-verify'],
    ['postgres', 'ssl=no-verify', 'no-verify'],
  ])('for %s, "%s" means %s', (scheme, parameters, mode) => {
    expect(parseUrl(`${scheme}://h/db?${parameters}`).tls?.mode).toBe(mode)
  })

  test.each([
    ['ssl-crl=list.pem', '"ssl-crl" that Bindery does not know'],
    ['sslmode=hunter2', 'a value for "sslmode"'],
    ['sslmode=constructor', 'a value for "sslmode"'],
    ['sslmode=disable&sslaccept=strict', 'both off and on'],
    ['sslrootcert=absent.pem&sslpassword=hunter2', 'absent.pem'],
  ])('%s is refused', async (parameters, words) => {
    for (const scheme of ['postgres', 'mysql']) {
      const url = `${scheme}://u:hunter2@127.0.0.1:1/db?${parameters}`
      const error = await connect(url).catch((thrown) => thrown)
      expect(error).toMatchObject({ code: 'BAD_OPTION', message: expect.stringContaining(words) })
      expect(inspect(error)).not.toContain('hunter2')
    }
  })
})

describeServers('TLS to %s', (kind) => {
  const it = test.runIf(CERTIFICATES)
  /** The server's certificate names localhost. "@" stands for the folder of the certificates. */
  const urlWith = (parameters, url = freshUrl(kind), hostname = 'localhost') =>
    withParameters(
      Object.assign(new URL(url), { hostname }).href,
      parameters.replaceAll('@', join(CERTIFICATES, '/')),
    )

  async function isEncrypted(url) {
    const connection = await connectTo(url)
    const { rows } = await connection.query(
      kind === 'mysql'
        ? `SHOW STATUS LIKE 'Ssl_cipher'`
        : 'SELECT cipher AS "Value" FROM pg_stat_ssl WHERE pid = pg_backend_pid()',
    )
    return !!rows[0].Value
  }

  it.each([
    ['sslmode=disable', false],
    ['sslmode=no-verify', true],
    ['sslaccept=accept_invalid_certs', true],
    ['sslmode=verify-full&sslrootcert=@authority.pem', true],
    ['sslaccept=strict&sslcert=@authority.pem', true],
    ...(kind === 'mysql'
      ? [
          ['ssl-mode=REQUIRED', true],
          ['ssl-mode=PREFERRED', true],
          ['ssl={"rejectUnauthorized":false}', true],
        ]
      : []),
  ])('with %s, encrypted is %s', async (parameters, expected) => {
    expect(await isEncrypted(urlWith(parameters))).toBe(expected)
  })

  it.each(['sslmode=verify-full', 'sslmode=verify-ca&sslrootcert=@stranger.pem'])(
    '%s says what to do about an unknown authority',
    async (parameters) => {
      await expect(connect(urlWith(parameters))).rejects.toThrow(/no authority.*sslrootcert=/)
    },
  )

  it('only verify-ca accepts a certificate for another name', async () => {
    const url = (mode) =>
      urlWith(`sslmode=${mode}&sslrootcert=@authority.pem`, freshUrl(kind), '127.0.0.1')
    await expect(connect(url('verify-full'))).rejects.toThrow(/name.*sslmode=verify-ca/)
    expect(await isEncrypted(url('verify-ca'))).toBe(true)
  })

  it.each(['sslcert=@client.pem&sslkey=@client.key', 'sslidentity=@client.p12&sslpassword=secret'])(
    "shows the client's certificate of %s",
    async (parameters) => {
      const url = new URL(urlWith(`sslmode=no-verify&${parameters}`))
      const connection = await connectTo(url.href)
      if (kind === 'postgres') {
        const { rows } = await connection.query(
          'SELECT * FROM pg_stat_ssl WHERE pid = pg_backend_pid()',
        )
        return expect(Object.values(rows[0])).toContain('/CN=client')
      }
      url.username = connection.namespace.split('@')[0]
      const user = `${url.username}@localhost`
      await connection.query(`CREATE USER ${user} REQUIRE X509`)
      onTestFinished(() => connection.query(`DROP USER ${user}`))
      expect(await isEncrypted(url.href)).toBe(true)
      url.search = 'sslmode=no-verify'
      await expect(connect(url.href)).rejects.toThrow('Access denied')
    },
  )

  test('a server that offers no TLS is refused, unless TLS was only preferred', async () => {
    const { url } = await relayTo(freshUrl(kind), (bytes) => {
      if (kind === 'postgres') return bytes.length === 1 ? Buffer.from('N') : bytes
      // In the greeting, the flags follow the version, an id and eight bytes of salt.
      if (bytes[3] === 0 && bytes[4] === 10) bytes[bytes.indexOf(0, 5) + 15] &= ~0x08
      return bytes
    })
    await expect(connect(withParameters(url, 'sslmode=require'))).rejects.toThrow('Turn TLS on')
    if (kind === 'mysql')
      expect(await isEncrypted(withParameters(url, 'sslmode=prefer'))).toBe(false)
  })
})
