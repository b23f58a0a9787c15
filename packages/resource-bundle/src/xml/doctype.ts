/** Only a name: nothing is ever fetched from it. */
export const SYSTEM_ID = 'http://java.sun.com/dtd/properties.dtd';

export const DOCTYPE = '<!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">';
