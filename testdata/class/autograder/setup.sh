#!/bin/sh
install -m 755 /autograder/source/derivo /usr/local/bin/derivo
