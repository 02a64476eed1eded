/** The bundler and the test runner import a Lua file as its text. */
declare module "*.lua" {
  const text: string;
  export default text;
}
