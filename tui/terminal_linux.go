package tui

// This file has the system calls that package syscall spells differently on macOS.

import "syscall"

func selectReadable(count int, files *syscall.FdSet, timeout *syscall.Timeval) error {
	_, err := syscall.Select(count, files, nil, nil, timeout)
	return err
}
