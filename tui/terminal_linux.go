package tui

// This file has the system calls that package syscall spells differently on macOS.

import "syscall"

func selectReadable(count int, files *syscall.FdSet, timeout *syscall.Timeval) error {
	_, err := syscall.Select(count, files, nil, nil, timeout)
	return err
}

func sessionID() (int, error) {
	id, _, errno := syscall.RawSyscall(syscall.SYS_GETSID, 0, 0, 0)
	if errno != 0 {
		return 0, errno
	}
	return int(id), nil
}
