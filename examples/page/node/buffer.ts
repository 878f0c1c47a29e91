// The build gives this to every module that uses Node's global of the same name.
export { Buffer } from 'buffer/';
