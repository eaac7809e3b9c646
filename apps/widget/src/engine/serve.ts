import { answerCalls } from './answer.ts';
import type { Call } from './protocol.ts';

const answer = answerCalls((reply) => postMessage(reply));
addEventListener('message', ({ data }: MessageEvent<Call>) => void answer(data));
postMessage('ready');
