import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'
import { ROOMS } from './build/rooms.js'

const electron = { regex: '^electron(/|$)', message: 'Only the Electron host imports electron.' }
const main = { regex: '^(#main/|(\\.\\./)+main/|node:)', message: 'Reach Node through the command table.' }
const renderer = { group: ['**/renderer/**'], message: 'Nothing imports the renderer.' }
const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] })

const computing = {
  regex: '/(models|jobs)/',
  importNamePattern:
    '^(assess|fit(Whole|Season|Details)|prepareSeason|advise$|fisheryOf|stress(Test|ed)|evidenceFor|compare|seasonRows|findPulses|chancesOf|declineOf)',
  message: 'Views only word and draw. Take the numbers from the Outcome.',
}

/** Each room of shared/ is forbidden those after it. */
const roomRules = ROOMS.slice(0, -1).map((room, at) => {
  const later = {
    regex: `^(#shared/|(\\.\\./)+(shared/)?)(${ROOMS.slice(at + 1).join('|')})/`,
    message: `${room} may import only from the rooms before it. See docs/architecture.md.`,
  }
  const patterns = [electron, main, renderer, later, ...(room === 'present' ? [computing] : [])]
  return { files: [`shared/${room}/**/*.ts`], rules: forbid(...patterns) }
})

/** The code that proposes what a column holds. All the rest asks the recipe's roles. */
const PROPOSING = [
  'shared/table/**',
  'shared/reading/*.ts',
  'shared/reading/{shaping,guessing,questions}/**',
  'main/import/**',
  'main/hosts/cli/{given-recipe,load-source,row-flags}.ts',
  // They give a new table or column its first roles, or offer columns for a role.
  'main/commands/table-commands.ts',
  'shared/project/follow-edit.ts',
  'renderer/controls/column-choices.ts',
  'renderer/setup/{JoinField,SurveyFields}.vue',
]
const ASK_ROLES = 'Ask the recipe for the column’s role. See "Reading a table" in docs/architecture.md.'
const headerWords = [
  { regex: '/guessing/', message: ASK_ROLES },
  // These are the words of cells.
  {
    regex: '/lexicon$',
    allowImportNames: [
      'NO_FISH',
      'NO_SPECIES',
      'NOT_FISHED',
      'NOT_SURVEYED',
      'SITE_NOT_SURVEYED',
      'SEASON_LABEL',
      'WORD_BEFORE_NUMBER',
    ],
    message: ASK_ROLES,
  },
]
const noClock = {
  selector: 'NewExpression[callee.name="Date"][arguments.length=0]',
  message: 'Take the time as an argument.',
}
const readsHeader = {
  selector:
    'CallExpression:matches([callee.name=/^(wordsOf|stockUnitIn|containerIn)$/], [callee.property.name=/^(test|exec)$/]) > MemberExpression.arguments[property.name="name"]',
  message: ASK_ROLES,
}

export default ts.config(
  { ignores: ['dist', 'release', 'test-output'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  {
    files: ['shared/**/*.ts', 'main/**/*.ts', 'renderer/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['shared/**/*.ts'],
    rules: {
      ...forbid(electron, main, renderer),
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'fetch', 'performance', 'Buffer'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Date', property: 'now' },
      ],
      'no-restricted-syntax': ['error', noClock],
    },
  },
  roomRules,
  {
    files: ['{shared,main,renderer}/**/*.{ts,vue}'],
    ignores: PROPOSING,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: headerWords }] },
  },
  { files: ['shared/**/*.ts'], ignores: PROPOSING, rules: { 'no-restricted-syntax': ['error', noClock, readsHeader] } },
  {
    files: ['main/**/*.ts', 'build/**/*.js'],
    ignores: ['main/store/disk.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportSpecifier[imported.name=/^(rmSync|renameSync|accessSync)$/]',
          message: 'This fails on Windows. See main/store/disk.ts.',
        },
      ],
    },
  },
  { files: ['renderer/**/*.{ts,vue}'], rules: forbid(electron, main) },
  { files: ['main/**/*.ts', 'test/**/*.ts'], ignores: ['main/hosts/electron/**'], rules: forbid(electron, renderer) },
)
