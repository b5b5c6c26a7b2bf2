import {createServer} from 'node:http'
import {afterAll, expect, test} from 'vitest'
import {Downloads} from '../../src/resources/remote/download.js'

/** `/move/HEX` redirects to those bytes, and any other address answers with itself. */
const server = createServer(({url, socket}, response) => {
  if (!url.startsWith('/move/')) return response.end(url)
  const location = Buffer.from(url.slice('/move/'.length), 'hex').toString('latin1')
  const head = `HTTP/1.1 302 Found\r\nLocation: ${location}\r\nConnection: close\r\n\r\n`
  socket.end(head, 'latin1')
})
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
const host = `127.0.0.1:${server.address().port}`
afterAll(() => {
  server.closeAllConnections()
  server.close()
})

test.each([
  ['/é☃.png?😀', 'utf8', '/%C3%A9%E2%98%83.png?%F0%9F%98%80'],
  ['/à', 'utf8', '/%C3%A0'],
  ['/%C3%A9é%', 'utf8', '/%C3%A9%C3%A9%'],
  ['/é.png?ÿ', 'latin1', '/%E9.png?%FF'],
  ['/\xe2\x98/\x80', 'latin1', '/%E2%98/%80']
])('a redirect to %s in %s keeps its bytes', async (location, encoding, expected) => {
  const url = new URL(`http://${host}/move/${Buffer.from(location, encoding).toString('hex')}`)
  const {bytes, failure} = await new Downloads({}, '').get(url, [host])
  expect(failure ?? new TextDecoder().decode(bytes)).toBe(expected)
})
