formatVersion: 2
