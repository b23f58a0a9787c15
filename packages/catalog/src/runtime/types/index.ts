// Generated code imports this entry where the application lists @x/catalog and not @x/catalog-runtime.
export * from '@x/catalog-runtime/types';
