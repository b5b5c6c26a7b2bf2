export * from '../../../../common/src/check-options.js'
export * from '../../../../common/src/option-rules.js'
