'use client';

export {
  createMessagesContext,
  Message,
  type MessagesContext,
  MessagesProvider,
  type Register,
  useMessages,
} from './context.js';
export { type DateField, type DateFieldOptions, useDateField } from './fields/date-field.js';
export type {
  Field,
  FieldError,
  FieldErrorKind,
  FieldInputProps,
  FieldValueOptions,
  FormField,
  HiddenInputProps,
} from './fields/field.js';
export { type NumberFieldOptions, useNumberField } from './fields/number-field.js';
export type { Components, MessageProps } from './message-props.js';
export type { MessagesProviderProps } from './use-current-messages.js';
