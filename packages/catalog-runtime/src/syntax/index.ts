export { beanValidationSyntax } from './bean-validation.js';
export { wicketSyntax } from './wicket.js';
