import { replay } from '@x-tools/oracle';
import { bindSkeleton } from '@x/number-format/internal';

replay('number-precision', ({ skeleton, value }) => bindSkeleton(`::${skeleton}`, 'en-US')(value));
