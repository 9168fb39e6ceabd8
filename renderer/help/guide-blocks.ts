import { lexer, type MarkedToken, type Token } from 'marked'
import { heading, list, paragraph, table, type Block } from '#shared/present/blocks/blocks'

const plain = (tokens: Token[]): string =>
  tokens
    .map((token) =>
      'tokens' in token && token.tokens ? plain(token.tokens) : 'text' in token ? String(token.text) : '',
    )
    .join('')
    .replaceAll('\n', ' ')

/** The user guide's Markdown as blocks. Its links lead out of the app, so they become plain words, and its pictures of the app are left out. */
export function guideBlocks(markdown: string): Block[] {
  return (lexer(markdown) as MarkedToken[]).flatMap((token): Block[] => {
    switch (token.type) {
      case 'heading':
        return token.depth === 1 ? [] : [heading(plain(token.tokens), token.depth === 2 ? 1 : 2)]
      case 'paragraph':
        return token.tokens[0].type === 'image' ? [] : [paragraph(plain(token.tokens))]
      case 'list':
        return token.ordered
          ? token.items.map((item, index) => paragraph(`${index + 1}. ${plain(item.tokens)}`))
          : list(token.items.map((item) => plain(item.tokens)))
      case 'table':
        return [
          table(
            '',
            token.header.map((cell) => plain(cell.tokens)),
            token.rows.map((row) => row.map((cell) => plain(cell.tokens))),
          ),
        ]
      default:
        return []
    }
  })
}
