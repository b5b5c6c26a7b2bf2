// For the command alone. Its bundle takes these in, and sets up their tables at the first call.

exports.loadEncodings = () => require('@exodus/bytes/encoding.js')

exports.loadEncodingSniffer = () => require('html-encoding-sniffer')
