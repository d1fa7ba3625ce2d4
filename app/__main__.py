from haunch.process.exits import main

if __name__ == "__main__":
    main()
