// The parts of shadcn/ui's Dialog that the manual uses: Radix's, in a box that zooms in, with Close last.
import * as Radix from '@radix-ui/react-dialog';

export { Dialog, DialogTitle, DialogTrigger } from '@radix-ui/react-dialog';

export const DialogContent = ({ children, className, ...props }: Radix.DialogContentProps) => (
  <Radix.Portal>
    <Radix.Overlay className="fixed inset-0 bg-black/50" />
    <Radix.Content
      className={`fixed top-1/2 left-1/2 grid w-full max-w-lg -translate-1/2 rounded-lg bg-[Canvas] transition starting:scale-95 ${className}`}
      {...props}
    >
      {children}
      <Radix.Close className="absolute top-4 right-4">Close</Radix.Close>
    </Radix.Content>
  </Radix.Portal>
);
