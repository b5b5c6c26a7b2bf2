// The package ships no types for its entry.
declare module 'speech-rule-engine' {
  const engine: import('./speak.js').SpeechEngine
  export default engine
}
