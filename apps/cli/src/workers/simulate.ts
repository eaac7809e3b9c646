import { asTask } from '@ratio-uncertainty/batch/pool';
import { runChunk } from 'ratio-uncertainty/internal/simulation';

export default asTask(runChunk);
