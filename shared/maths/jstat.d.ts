declare module 'jstat' {
  const jStat: {
    gammaln(x: number): number
    normal: { inv(p: number, mean: number, sd: number): number; cdf(x: number, mean: number, sd: number): number }
    studentt: { inv(p: number, degrees: number): number }
    chisquare: { cdf(x: number, degrees: number): number }
    beta: { inv(p: number, a: number, b: number): number }
    ibeta(x: number, a: number, b: number): number
  }
  export default jStat
}
