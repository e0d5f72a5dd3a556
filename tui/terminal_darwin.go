package tui

// This file has the system calls that package syscall spells differently on Linux.

import "syscall"

func selectReadable(count int, files *syscall.FdSet, timeout *syscall.Timeval) error {
	return syscall.Select(count, files, nil, nil, timeout)
}

func sessionID() (int, error) { return syscall.Getsid(0) }
