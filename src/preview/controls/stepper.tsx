import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { IconButton } from './icons';

interface StepperProps {
  readonly position: number;
  readonly last: number;
  readonly onMove: (position: number) => void;
  /** Milliseconds between steps while playing. */
  readonly pace: number;
  /** Whether going on must wait for an answer. */
  readonly isHeld?: boolean;
}

export function Stepper({ position, last, onMove, pace, isHeld }: StepperProps): JSX.Element {
  const [isPlaying, setPlaying] = useState(false);
  const isStopped = position >= last || isHeld;
  useEffect(() => {
    if (isStopped) setPlaying(false);
    const timer = isPlaying && !isStopped ? setTimeout(() => onMove(position + 1), pace) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, position, isStopped]);
  const move = (to: number) => (): void => {
    setPlaying(false);
    onMove(to);
  };
  const togglePlay = (): void => {
    if (!isPlaying && position >= last) onMove(0);
    setPlaying(!isPlaying);
  };
  return (
    <div class="stepper" role="group" aria-label="Steps">
      <IconButton icon="first" label="First step" disabled={position === 0} onClick={move(0)} />
      <IconButton icon="back" label="Step back" disabled={position === 0} onClick={move(position - 1)} />
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        disabled={last === 0 || isHeld}
        onClick={togglePlay}
      />
      <IconButton icon="forward" label="Step forward" disabled={isStopped} onClick={move(position + 1)} />
      <IconButton icon="last" label="Last step" disabled={isStopped} onClick={move(last)} />
      <span class="count">
        {position} / {last}
      </span>
    </div>
  );
}
